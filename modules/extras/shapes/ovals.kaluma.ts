/** Checks the numbers of circles and ellipses, and hands them on whole. @startup */
import type { ShapeMethods } from "../../types/lcm-shapes";
import type { DrawBox } from "./boxes.kaluma";
import { checkCurveRadius, checkRadius } from "./checks";

export type OvalMethods = Pick<ShapeMethods, `${"draw" | "fill"}${"Circle" | "Ellipse"}`>;

export const ovalMethods = (drawBox: DrawBox): OvalMethods => {
  const floor = Math.floor;
  // Arithmetic on the RP2040 would turn a NaN into an infinity, so these compare first.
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
    drawCircle: circle.bind(0, false),
    fillCircle: circle.bind(0, true),
    drawEllipse: ellipse.bind(0, false),
    fillEllipse: ellipse.bind(0, true),
  };
};
