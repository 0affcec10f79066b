/** Checks the numbers of round rectangles, circles and ellipses, and hands them on whole. @startup */
import { type ContextSurface, FAR, type GraphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { ShapeMethods } from "../../types/lcm-shapes";
import { boxDrawer } from "./boxes.kaluma";
import { checkCurveRadius, checkRadius } from "./checks";

export type RoundedMethods = Pick<ShapeMethods, `${"draw" | "fill"}${"RoundRect" | "Circle" | "Ellipse"}`>;

export const roundedMethods = (
  core: GraphicCore,
  fillRect: GraphicDisplay["fillRect"],
  drawRect: ShapeMethods["drawRect"],
): RoundedMethods => {
  const drawBox = boxDrawer(core.surface as ContextSurface, fillRect);
  const floor = Math.floor;

  // Arithmetic on the RP2040 would turn a NaN into an infinity, so these compare first.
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
  const oval = (filled: boolean, x: number, y: number, radiusX: number, radiusY: number, level?: number): void => {
    const column = floor(x);
    const row = floor(y);
    if (column > -Infinity && column < Infinity && row > -Infinity && row < Infinity)
      drawBox(column, row, column, row, floor(radiusX), floor(radiusY), filled, level);
  };
  const circle = (filled: boolean, x: number, y: number, radius: number, level?: number): void => {
    if (!(radius >= 0)) return;
    checkRadius(radius);
    oval(filled, x, y, radius, radius, level);
  };
  const ellipse = (filled: boolean, x: number, y: number, radiusX: number, radiusY: number, level?: number): void => {
    if (!(radiusX >= 0 && radiusY >= 0)) return;
    checkCurveRadius(Math.max(radiusX, radiusY));
    oval(filled, x, y, radiusX, radiusY, level);
  };

  return {
    drawRoundRect: roundRect.bind(0, false),
    fillRoundRect: roundRect.bind(0, true),
    drawCircle: circle.bind(0, false),
    fillCircle: circle.bind(0, true),
    drawEllipse: ellipse.bind(0, false),
    fillEllipse: ellipse.bind(0, true),
  };
};
