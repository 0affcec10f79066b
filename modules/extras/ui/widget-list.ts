/** Which of the widgets of a screen or a pop-up a frame draws. */
import type { Box, WidgetState } from "./types";

export const overlaps = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const eraseWidget = (widget: WidgetState): void =>
  widget.painter.display.fillRect(widget.x, widget.y, widget.width, widget.height, widget.background);

const paint = (widget: WidgetState): void => {
  widget.isStale = false;
  widget.paint(widget as never, typeof widget.value == "function" ? widget.value() : widget.value);
  widget.isBlank = false;
};

const setResting = (widget: WidgetState, isResting: boolean): void => {
  widget.isResting = isResting;
  if (widget.setTimer) widget.setTimer();
};

export const restWidgets = (widgets: readonly WidgetState[]): void =>
  widgets.forEach((widget) => setResting(widget, true));

/** As a layer's `drawLayer`. Gives whether a function's value is in sight. */
export const drawWidgets = (
  widgets: readonly WidgetState[],
  erased: Box | undefined,
  covers: readonly Box[],
): boolean => {
  let isPolled = false;
  for (const widget of widgets) {
    const painter = widget.painter;
    const isCovered = covers.length > 0 && covers.some(overlaps.bind(0, widget));
    if (isCovered !== widget.isResting) setResting(widget, isCovered);
    if (widget.isPolled && !isCovered) isPolled = true;
    if (erased && (erased == painter.wholeGlass || overlaps(erased, widget))) {
      widget.isBlank = true;
      if (widget.background || erased != painter.wholeGlass) painter.later(eraseWidget, widget);
      painter.later(paint, widget);
    } else if (widget.isStale && !isCovered) painter.later(paint, widget);
  }
  return isPolled;
};
