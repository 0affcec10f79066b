import type { ShapeMethods } from "../../types/lcm-shapes";
import type { GraphicCore } from "../../extension";
import { polygon } from "./polygons.espruino";
import { checkRadius, roundedBox } from "./rounded.espruino";

export const shapeMethods = (core: GraphicCore): Partial<ShapeMethods> => {
  const display = core.user!;
  const circle =
    (filled: boolean): ShapeMethods["drawCircle"] =>
    (x, y, radius, level) => {
      // Arithmetic on the RP2040 would turn a NaN into an infinity.
      if (!(radius >= 0)) return;
      checkRadius(radius);
      radius = Math.floor(radius);
      roundedBox(
        display,
        Math.floor(x) - radius,
        Math.floor(y) - radius,
        2 * radius + 1,
        2 * radius + 1,
        radius,
        filled,
        level,
      );
    };
  return {
    drawRect: (x, y, width, height, level) => roundedBox(display, x, y, width, height, 0, false, level),
    drawRoundRect: (x, y, width, height, radius, level) =>
      roundedBox(display, x, y, width, height, radius, false, level),
    fillRoundRect: (x, y, width, height, radius, level) =>
      roundedBox(display, x, y, width, height, radius, true, level),
    drawCircle: circle(false),
    fillCircle: circle(true),
    drawPolygon: (points, level) => polygon(display, points, false, level),
    fillPolygon: (points, level) => polygon(display, points, true, level),
  };
};
