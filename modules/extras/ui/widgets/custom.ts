/** A box that the program draws. With lcm-regions, its drawing is clipped to the box. */
import type { CustomWidget } from "../../../types/lcm-ui";
import type { Paint, Painter, Placed } from "../types";

export const createCustom = (painter: Painter, widget: Placed<CustomWidget>): Paint => {
  const display = painter.display;
  let shown: unknown;

  return (value, isBlank) => {
    if (!isBlank && value === shown && !(value && typeof value == "object")) return;
    const box = { x: widget.x, y: widget.y, width: widget.width, height: widget.height };
    const clips = !!display.setClip;
    shown = value;
    if (!isBlank) display.fillRect(box.x, box.y, box.width, box.height, widget.background);
    painter.laterIn(widget, () => {
      if (clips) display.setClip(box.x, box.y, box.width, box.height);
      try {
        widget.draw(display, box, value);
      } finally {
        if (clips) display.setClip();
      }
    });
  };
};
