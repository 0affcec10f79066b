/** Checks the shapes' numbers, and hands them on whole. */
import { type ContextSurface, FAR, type GraphicCore } from "../../extension";
import type { ShapeMethods } from "../../types/lcm-shapes";
import { drawSector } from "./arcs.kaluma";
import { boxDrawer } from "./boxes.kaluma";
import { checkCurveRadius, checkRadius } from "./checks";
import { drawPath, Path } from "./polygons.kaluma";

/** The firmware's rectangle has 16 bits, and it walks every pixel. */
const LONGEST_OUTLINE = 400;

export const shapeMethods = (core: GraphicCore): ShapeMethods => {
  const surface = core.surface as ContextSurface;
  const { fillRect, drawLine, levels } = core.user!;
  const drawBox = boxDrawer(surface, fillRect);
  const penFor = surface.pen;
  const floor = Math.floor;

  // Arithmetic on the RP2040 would turn a NaN into an infinity, so these compare first.
  const drawRect: ShapeMethods["drawRect"] = (x, y, across, down, level) => {
    if (!(across >= 1 && down >= 1 && x >= x && y >= y)) return;
    const left = floor(x);
    const top = floor(y);
    const width = floor(across);
    const height = floor(down);
    const pen =
      (levels < 3 || !(level! < 3 && level! >= 1)) &&
      width + height < LONGEST_OUTLINE &&
      penFor(left, top, width, height, level);
    if (pen && !pen.finish) {
      const { gc, scaleX, scaleY } = pen;
      const column = left * scaleX + pen.shiftX;
      const row = top * scaleY + pen.shiftY;
      gc.setColor(pen.color);
      gc.drawRect(column, row, width * scaleX, height * scaleY);
      // A gray pixel is two of the context's.
      if (levels > 2 && width > 1 && height > 1)
        gc.drawRect(column + scaleX - 1, row + scaleY - 1, (width - 2) * scaleX + 2, (height - 2) * scaleY + 2);
      return;
    }
    fillRect(left, top, width, 1, level);
    fillRect(left, top + height - 1, width, 1, level);
    fillRect(left, top, 1, height, level);
    fillRect(left + width - 1, top, 1, height, level);
  };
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
  const arc = (
    filled: boolean,
    x: number,
    y: number,
    radius: number,
    from: number,
    to: number,
    level?: number,
  ): void => {
    const start = floor(from);
    const end = floor(to);
    if (!(radius >= 0)) return;
    checkCurveRadius(radius);
    if (![x, y, start, end].every((value) => Math.abs(value) < FAR)) return;
    if (end - start >= 360) return oval(filled, x, y, radius, radius, level);
    const first = ((start % 360) + 360) % 360;
    const sweep = (((end - start) % 360) + 360) % 360;
    if (sweep) drawSector(surface, floor(x), floor(y), floor(radius), first, first + sweep, filled, level);
  };

  return {
    drawRect,
    drawRoundRect: roundRect.bind(0, false),
    fillRoundRect: roundRect.bind(0, true),
    drawCircle: circle.bind(0, false),
    fillCircle: circle.bind(0, true),
    drawEllipse: ellipse.bind(0, false),
    fillEllipse: ellipse.bind(0, true),
    drawArc: arc.bind(0, false),
    fillArc: arc.bind(0, true),
    drawPolyline: drawPath.bind(0, surface, drawLine, Path.Open),
    drawPolygon: drawPath.bind(0, surface, drawLine, Path.Closed),
    fillPolygon: drawPath.bind(0, surface, drawLine, Path.Filled),
  };
};
