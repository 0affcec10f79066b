/** Quarters of outlines and of rings, as bitmaps for the firmware. */
import type { ContextSurface, Pen } from "../../extension";
import { cornerOf, findRuns } from "./corners.kaluma";

/** One bit each, clockwise from the top. */
export const enum Quarter {
  TopRight = 1,
  BottomRight = 2,
  BottomLeft = 4,
  TopLeft = 8,
  All = 15,
}

const PAGE_TURNS = 3;

/** The quarter at the bottom right, after a blank row and column. With a `hole` it is filled, outside that radius. */
const outlineOf = (surface: ContextSurface, radiusX: number, radiusY: number, hole?: number): Kaluma.Bitmap => {
  const corner = cornerOf(radiusX, radiusY, hole);
  if (corner.outline) return corner.outline;
  const width = radiusX + 2;
  const height = radiusY + 2;
  const context = surface.blankContext(height, width, PAGE_TURNS);
  const drawRuns = (runs: readonly number[], color: number): void => {
    context.setFillColor(color);
    for (let at = 1, near = 0; at < runs.length; near = runs[at] + 1, at += 2) {
      const reach = runs[at - 1];
      const left = hole === undefined ? reach : 0;
      context.fillRect(left + 1, near + 1, reach - left + 1, runs[at] - near + 1);
      if (left == reach) context.fillRect(runs[at + 1] + 2, runs[at] + 1, reach - runs[at + 1], 1);
    }
  };
  drawRuns(corner.runs, 1);
  if (hole! >= 0) drawRuns(findRuns(hole!, hole!, 0, hole!), 0);
  return (corner.outline = { width, height, data: surface.toBitmap(context.buffer, height, width).data });
};

/** Draws an outline's `quarters` around their centres. */
export const drawOutline = (
  surface: ContextSurface,
  pen: Pen,
  radiusX: number,
  radiusY: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
  quarters: number,
  hole?: number,
): void => {
  const outline = outlineOf(surface, radiusX, radiusY, hole);
  const { gc, scaleX, scaleY, shiftX, shiftY } = pen;
  const options = { color: pen.color, scaleX, scaleY, flipX: false, flipY: true };
  // A flipped bitmap lands one pixel further on. The blank row and column keep the firmware from taking that for out of sight.
  const west = (left + 1 - outline.width) * scaleX + shiftX;
  const north = (top + 1 - outline.height) * scaleY + shiftY;
  const east = (right - 1) * scaleX + shiftX;
  const south = (bottom - 1) * scaleY + shiftY;
  if (quarters & Quarter.TopRight) gc.drawBitmap(east, north, outline, options);
  options.flipY = false;
  if (quarters & Quarter.BottomRight) gc.drawBitmap(east, south, outline, options);
  options.flipX = true;
  if (quarters & Quarter.BottomLeft) gc.drawBitmap(west, south, outline, options);
  options.flipY = true;
  if (quarters & Quarter.TopLeft) gc.drawBitmap(west, north, outline, options);
};
