/** A screen of widgets: the program's ways to change them, and its answers to the moves. */
import { fail } from "../../extension";
import type { Screen, ScreenSettings } from "../../types/lcm-ui";
import defer * as groups from "./group";
import type { Context, Input, Layer, WidgetState } from "./types";

const USUAL_REFRESH_MS = 250;

const inputsOf = (widget: WidgetState): readonly Input[] => widget.series || [widget];
const isPolled = (widget: WidgetState): boolean => inputsOf(widget).some((input) => typeof input.value == "function");

export const createScreen = (context: Context, widgets: WidgetState[], settings: ScreenSettings): Screen => {
  const refreshMs = settings.refreshMs === undefined ? USUAL_REFRESH_MS : settings.refreshMs;
  const group = groups.createGroup(context.painter, widgets, refreshMs);
  const ids: unknown[] = [];
  const targets: [WidgetState, Input][] = [];
  let isShown = false;
  widgets.forEach((widget) => {
    widget.isPolled = isPolled(widget);
    inputsOf(widget).forEach((input) => input.id && ids.push(input.id) && targets.push([widget, input]));
  });

  const find = (id: string): [WidgetState, Input] =>
    targets[ids.indexOf(id)] || fail("the screen has no id " + id + (ids.length ? ": use " + ids.join(" ") : ""));
  const redraw = (widget: WidgetState): void => {
    widget.isStale = true;
    if (isShown) context.painter.requestFrame();
  };
  const turn = (steps: number): unknown => settings.onTurn && settings.onTurn(steps);

  const screen: Screen & Layer = {
    set: (id, value) => {
      const target = find(id);
      const before = target[1].value;
      if (value === before && typeof value != "object") return;
      target[1].value = value;
      if (typeof value == "function" || typeof before == "function") target[0].isPolled = isPolled(target[0]);
      redraw(target[0]);
    },
    add: (id: string, x: number, y?: number) => {
      const target = find(id);
      const series = target[1];
      if (!series.addPoint) fail("add needs a series of a plot, and " + id + " is none");
      if (y === undefined) series.addPoint!(undefined, x);
      else series.addPoint!(x, y);
      redraw(target[0]);
    },
    refresh: group.refresh,
    up: () => turn(-1),
    down: () => turn(1),
    turn,
    select: () => settings.onSelect && settings.onSelect(),
    back: () => (settings.onBack ? settings.onBack() : context.leave(screen)),
    setInSight: (isInSight) => group.setInSight((isShown = isInSight)),
    drawLayer: group.drawLayer,
  };
  return screen;
};
