/** A screen of widgets: the program's ways to change them, and its answers to the moves. */
import { fail } from "../../extension";
import type { Screen, ScreenSettings } from "../../types/lcm-ui";
import defer * as intervals from "../menu/interval";
import type { Context, Input, Layer, WidgetState } from "./types";
import { drawWidgets, restWidgets } from "./widget-list";
import type { Plot, Series } from "./widgets/plot-types";
import defer * as series from "./widgets/series";

const USUAL_REFRESH_MS = 250;

const inputsOf = (widget: WidgetState): readonly Input[] => widget.series || [widget];

const checkPolled = (widget: WidgetState): unknown =>
  (widget.isPolled = inputsOf(widget).some((input) => typeof input.value == "function"));

export const createScreen = (context: Context, widgets: WidgetState[], settings: ScreenSettings): Screen => {
  const painter = context.painter;
  const refreshMs = settings.refreshMs === undefined ? USUAL_REFRESH_MS : settings.refreshMs;
  const ids: string[] = [];
  const targets: [WidgetState, Input][] = [];
  let isShown = false;
  let wantRefresh: ((wanted: unknown) => void) | undefined;
  for (const widget of widgets) {
    checkPolled(widget);
    for (const input of inputsOf(widget)) if (input.id) targets[ids.push(input.id) - 1] = [widget, input];
  }

  const find = (id: string): [WidgetState, Input] =>
    targets[ids.indexOf(id)] || fail("the screen has no id " + id + (ids.length ? ": use " + ids.join(" ") : ""));
  const redraw = (widget: WidgetState): void => {
    widget.isStale = true;
    if (isShown) painter.requestFrame();
  };
  const turn = (steps: number): unknown => settings.onTurn && settings.onTurn(steps);

  const screen: Screen & Layer = {
    set: (id, value) => {
      const target = find(id);
      const before = target[1].value;
      if (value === before && typeof value != "object" && !target[0].series) return;
      target[1].value = target[0].series ? value || [] : value;
      if (typeof value == "function" || typeof before == "function") checkPolled(target[0]);
      redraw(target[0]);
    },
    add: (id: string, x: number, y?: number) => {
      const target = find(id);
      if (!target[0].series || target[0] == target[1]) fail("add needs a series of a plot, and " + id + " is none");
      series.addPoint(target[0] as Plot, target[1] as Series, x, y);
      redraw(target[0]);
    },
    refresh: () => {
      for (const widget of widgets) if (widget.isPolled) widget.isStale = true;
      if (isShown) painter.requestFrame();
    },
    up: turn.bind(0, -1),
    down: turn.bind(0, 1),
    turn,
    select: () => settings.onSelect && settings.onSelect(),
    back: () => (settings.onBack ? settings.onBack() : context.leave(screen)),
    setInSight: (isInSight) => {
      isShown = isInSight;
      if (isShown) return;
      if (wantRefresh) wantRefresh(false);
      restWidgets(widgets);
    },
    drawLayer: (erased, covers) => {
      const isPolled = drawWidgets(widgets, erased, covers) && refreshMs;
      if (isPolled) wantRefresh = wantRefresh || intervals.createInterval(painter.display, refreshMs, screen.refresh);
      if (wantRefresh) wantRefresh(isPolled);
      // The screen may have left in the course of this frame.
      if (!isShown) screen.setInSight(false, false);
    },
  };
  return screen;
};
