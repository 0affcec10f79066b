/** A box that the program draws. With lcm-regions, its drawing is clipped to the box. */
import type { CustomWidget } from "../../../types/lcm-ui";
import type { Placed } from "../types";
import { eraseWidget } from "../widget-list";

type Custom = Placed<CustomWidget> & { lastValue?: unknown };

const draw = (widget: Custom, value: unknown): void => {
  const display = widget.painter.display;
  const box = { x: widget.x, y: widget.y, width: widget.width, height: widget.height };
  const clips = !!display.setClip;
  widget.painter.useFont(widget);
  if (clips) display.setClip(box.x, box.y, box.width, box.height);
  try {
    widget.draw(display, box, value);
  } finally {
    if (clips) display.setClip();
  }
};

export const paintCustom = (widget: Custom, value: unknown): void => {
  if (!widget.isBlank && value === widget.lastValue && !(value && typeof value == "object")) return;
  widget.lastValue = value;
  if (!widget.isBlank) eraseWidget(widget);
  widget.painter.later(draw, widget, value);
};
