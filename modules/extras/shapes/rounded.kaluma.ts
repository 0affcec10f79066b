/** Checks the numbers of round rectangles, and hands them on whole. @startup */
import { FAR, type GraphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { ShapeMethods } from "../../types/lcm-shapes";
import type { DrawBox } from "./boxes.kaluma";
import { checkRadius } from "./checks";

export const roundedMethods = (
  core: GraphicCore,
  drawBox: DrawBox,
  fillRect: GraphicDisplay["fillRect"],
  drawRect: ShapeMethods["drawRect"],
): Pick<ShapeMethods, "drawRoundRect" | "fillRoundRect"> => {
  const floor = Math.floor;

  // Arithmetic on the RP2040 would turn a NaN into an infinity, so this compares first.
  const roundRect = (
    filled: boolean,
    x: number,
    y: number,
    across: number,
    down: number,
    wanted: number,
    level?: number,
  ): void => {
    if (!(across >= 1 && down >= 1 && x >= x && y >= y)) return;
    const width = floor(across);
    const height = floor(down);
    const radius = wanted >= 1 ? floor(Math.min(wanted, (width - 1) / 2, (height - 1) / 2)) : 0;
    if (!radius) return (filled ? fillRect : drawRect)(x, y, width, height, level);
    const left = floor(x);
    const top = floor(y);
    if (radius >= FAR && left + width > 0 && top + height > 0 && left < core.user!.width && top < core.user!.height)
      checkRadius(radius);
    drawBox(
      left + radius,
      top + radius,
      left + width - 1 - radius,
      top + height - 1 - radius,
      radius,
      radius,
      filled,
      level,
    );
  };

  return { drawRoundRect: roundRect.bind(0, false), fillRoundRect: roundRect.bind(0, true) };
};
