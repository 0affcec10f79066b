/** Lines through points. All go to the firmware with one pen. @seldom */
import { type ContextSurface, FAR } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { ShapeMethods } from "../../types/lcm-shapes";
import { checkCoordinate, checkPoints } from "./checks";
import defer * as polygons from "./polygons.kaluma";

const enum Path {
  Open,
  Closed,
  Filled,
}

/** The firmware walks every pixel of a line, so it gets only those that end within this. */
const NEAR = 2000;

const drawPath = (
  surface: ContextSurface,
  drawLine: GraphicDisplay["drawLine"],
  path: Path,
  given: ArrayLike<number>,
  level?: number,
): void => {
  checkPoints(given);
  const points = [].map.call(given, Math.floor) as number[];
  const count = points.length;
  let left = FAR;
  let top = FAR;
  let right = -FAR;
  let bottom = -FAR;
  let gaps = false;
  for (let at = 0; at < count; at += 2) {
    const x = points[at];
    const y = points[at + 1];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
    if (!(x >= x && y >= y)) gaps = true;
  }
  // A polygon with a corner that is no number is nowhere.
  if (!(left <= right && top <= bottom) || (gaps && path)) return;
  const reach = Math.max(-left, -top, right, bottom);
  const far = reach >= NEAR;
  if (far) checkCoordinate(reach);
  const pen = surface.areas.place(surface.pens.finePen, left, top, right - left + 1, bottom - top + 1, level);
  if (!pen) return;
  const { gc, shiftX, shiftY } = pen;
  if (path == Path.Filled)
    polygons.fillInside(pen, points, Math.max(top, surface.clip[1]), Math.min(bottom, surface.clip[3]));
  if (far && pen.finish) pen.finish();
  gc.setColor(pen.color);
  for (let at = path ? 0 : 2, before = path ? count - 2 : 0; at < count; before = at, at += 2) {
    const x0 = points[before];
    const y0 = points[before + 1];
    const x1 = points[at];
    const y1 = points[at + 1];
    if (far) drawLine(x0, y0, x1, y1, level);
    else if (!gaps || (x0 >= x0 && y0 >= y0 && x1 >= x1 && y1 >= y1))
      gc.drawLine(x0 + shiftX, y0 + shiftY, x1 + shiftX, y1 + shiftY);
  }
  if (!far && pen.finish) pen.finish();
};

export const pathMethods = (
  surface: ContextSurface,
  drawLine: GraphicDisplay["drawLine"],
): Pick<ShapeMethods, "drawPolyline" | "drawPolygon" | "fillPolygon"> => ({
  drawPolyline: drawPath.bind(0, surface, drawLine, Path.Open),
  drawPolygon: drawPath.bind(0, surface, drawLine, Path.Closed),
  fillPolygon: drawPath.bind(0, surface, drawLine, Path.Filled),
});
