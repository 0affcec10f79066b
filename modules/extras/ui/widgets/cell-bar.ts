/** A bar on character glass, which lcm-bars draws. */
import type { BarWidget } from "../../../types/lcm-ui";
import type { Placed } from "../types";
import { fractionOf } from "./gauge";

export const paintCellBar = (bar: Placed<BarWidget> & { shownFraction?: number }, value: unknown): void => {
  const display = bar.painter.display;
  const fraction = fractionOf(bar, value);
  if (!bar.isBlank && fraction == bar.shownFraction) return;
  bar.shownFraction = fraction;
  bar.painter.glass.holdWrite!(bar, () => {
    if (bar.height > bar.width) display.drawColumns(bar.x, bar.y, bar.height, Array(bar.width).fill(fraction));
    else for (let row = 0; row < bar.height; row++) display.drawBar(bar.x, bar.y + row, bar.width, fraction);
  });
};
