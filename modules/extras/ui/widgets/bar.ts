/** A bar that fills from the left, or from below where it is higher than wide. */
import type { BarWidget } from "../../../types/lcm-ui";
import type { Paint, Painter, Placed } from "../types";
import { fractionOf } from "../values";

/** A frame of one pixel, and a gap of one inside it. A bar too thin for both has neither. */
const INSET = 2;

const cellBar = (painter: Painter, bar: Placed<BarWidget>): Paint => {
  const display = painter.display;
  let shown = 0;
  return (value, isBlank) => {
    const fraction = fractionOf(bar, value);
    if (!isBlank && fraction == shown) return;
    shown = fraction;
    painter.glass.holdWrite!(bar, () => {
      if (bar.height > bar.width) display.drawColumns(bar.x, bar.y, bar.height, Array(bar.width).fill(fraction));
      else for (let row = 0; row < bar.height; row++) display.drawBar(bar.x, bar.y + row, bar.width, fraction);
    });
  };
};

const dotBar = (painter: Painter, bar: Placed<BarWidget>): Paint => {
  const display = painter.display;
  const isUpright = bar.height > bar.width;
  const inset = Math.min(bar.width, bar.height) > 2 * INSET ? INSET : 0;
  const x = bar.x + inset;
  const y = bar.y + inset;
  const width = bar.width - 2 * inset;
  const height = bar.height - 2 * inset;
  let shown = 0;
  return (value, isBlank) => {
    const filled = Math.round(fractionOf(bar, value) * (isUpright ? height : width));
    if (isBlank) shown = 0;
    if (isBlank && inset) {
      display.fillRect(bar.x, bar.y, bar.width, bar.height, bar.level);
      display.fillRect(bar.x + 1, bar.y + 1, bar.width - 2, bar.height - 2, bar.background);
    }
    if (filled == shown) return;
    const from = Math.min(filled, shown);
    const length = Math.abs(filled - shown);
    const level = filled > shown ? bar.level : bar.background;
    if (isUpright) display.fillRect(x, y + height - from - length, width, length, level);
    else display.fillRect(x + from, y, length, height, level);
    shown = filled;
  };
};

export const createBar = (painter: Painter, bar: Placed<BarWidget>): Paint =>
  (painter.display.levels ? dotBar : cellBar)(painter, bar);
