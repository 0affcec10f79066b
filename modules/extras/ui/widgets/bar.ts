/** A bar on graphic glass. It fills from the left, or from below where it is higher than wide. */
import type { BarWidget } from "../../../types/lcm-ui";
import type { Placed } from "../types";
import { fractionOf } from "./gauge";

/** A frame of one pixel, and a gap of one inside it. A bar too thin for both has neither. */
const INSET = 2;

export const paintBar = (bar: Placed<BarWidget> & { shownLength: number }, value: unknown): void => {
  const display = bar.painter.display;
  const isUpright = bar.height > bar.width;
  const inset = Math.min(bar.width, bar.height) > 2 * INSET ? INSET : 0;
  const width = bar.width - 2 * inset;
  const height = bar.height - 2 * inset;
  const shown = bar.isBlank ? 0 : bar.shownLength;
  const filled = (bar.shownLength = Math.round(fractionOf(bar, value) * (isUpright ? height : width)));
  if (bar.isBlank && inset) {
    display.fillRect(bar.x, bar.y, bar.width, bar.height, bar.level);
    display.fillRect(bar.x + 1, bar.y + 1, bar.width - 2, bar.height - 2, bar.background);
  }
  if (filled == shown) return;
  const from = Math.min(filled, shown);
  const length = Math.abs(filled - shown);
  const level = filled > shown ? bar.level : bar.background;
  if (isUpright) display.fillRect(bar.x + inset, bar.y + inset + height - from - length, width, length, level);
  else display.fillRect(bar.x + inset + from, bar.y + inset, length, height, level);
};
