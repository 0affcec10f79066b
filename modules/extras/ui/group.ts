/** The widgets of a screen or a pop-up: which of them to draw, and the timers that those in sight need. */
import { createInterval } from "../menu/interval";
import { TICK_MS } from "../menu/ticker";
import { overlaps } from "./boxes";
import type { Layer, Painter, WidgetState } from "./types";
import { read } from "./values";

export interface Group extends Pick<Layer, "drawLayer"> {
  setInSight(isInSight: boolean): void;
  refresh(): void;
}

export const createGroup = (painter: Painter, widgets: readonly WidgetState[], refreshMs: number): Group => {
  const display = painter.display;
  let isShown = false;

  const refresh = (): void => {
    for (const widget of widgets) if (widget.isPolled) widget.isStale = true;
    if (isShown) painter.requestFrame();
  };
  const wantRefresh = createInterval(display, refreshMs, refresh);
  const wantTicks = createInterval(display, TICK_MS, () => {
    for (const widget of widgets) if (widget.isMoving) widget.isStale = widget.isDue = true;
    painter.requestFrame();
  });
  const setTimers = (): void => {
    wantRefresh(isShown && refreshMs && widgets.some((widget) => widget.isPolled && !widget.isCovered));
    wantTicks(isShown && widgets.some((widget) => widget.isMoving && !widget.isCovered));
  };
  const paint = (widget: WidgetState): void => {
    widget.isStale = false;
    widget.paint(read(widget.value), !!widget.isBlank);
    widget.isBlank = false;
  };
  const eraseBox = (widget: WidgetState): void =>
    display.fillRect(widget.x, widget.y, widget.width, widget.height, widget.background);

  return {
    refresh,
    setInSight: (isInSight) => {
      isShown = isInSight;
      if (!isShown) setTimers();
    },
    drawLayer: (erased, covers) => {
      const isAllErased = erased == painter.wholeGlass;
      for (const widget of widgets) {
        widget.isCovered = covers.length > 0 && covers.some(overlaps.bind(0, widget));
        const isErased = isAllErased || (erased && overlaps(erased, widget));
        if (isErased) {
          widget.isBlank = true;
          if (display.levels && (widget.background || !isAllErased)) painter.later(eraseBox.bind(0, widget));
        }
        if (isErased || (widget.isStale && !widget.isCovered)) painter.later(paint.bind(0, widget));
      }
      painter.later(setTimers);
    },
  };
};
