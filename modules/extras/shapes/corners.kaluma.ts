/**
 * Quarters of ellipses, as runs of rows and as bitmaps for the firmware.
 * A quarter holds the pixels whose centres lie within half a pixel beyond its radii.
 */
import type { ContextSurface, Pen } from "../../extension";

/** One bit each, clockwise from the top. */
export const enum Quarter {
  TopRight = 1,
  BottomRight = 2,
  BottomLeft = 4,
  TopLeft = 8,
  All = 15,
}

export interface Corner {
  /** As from `findRuns`, for all rows. */
  readonly runs: readonly number[];
  /** Of the quarter at the bottom right, after a blank row and column. */
  outline?: Kaluma.Bitmap;
  /** Of a circle: x and y of each pixel that the firmware's own corner lacks. */
  readonly lacking: readonly number[];
}

/** Larger corners are drawn run by run, and only where they are in sight. */
export const LARGEST_PREPARED = 99;
/** The corners that are kept take about this many bytes, and each about this many beside its bitmap. */
const KEPT_BYTES = 3000;
const CORNER_BYTES = 250;
const PAGE_TURNS = 3;

const sqrt = Math.sqrt;
const kept = new Map<number, Corner>();
let keptBytes = 0;

/** How far the row `distance` from the centre reaches along the radius `along`, or -1 beyond the last row. */
const reachAt = (along: number, across: number, distance: number): number =>
  distance > across
    ? -1
    : (sqrt((across + 0.5) * (across + 0.5) - distance * distance) * ((along + 0.5) / (across + 0.5))) | 0;

/** From row `first` on, the reach and the last row of each run of equally long rows. Then the reach of the next row. */
export const findRuns = (radiusX: number, radiusY: number, first: number, last: number): number[] => {
  const runs = [reachAt(radiusX, radiusY, first)];
  for (let row = first; row <= last; row++) {
    const far = reachAt(radiusY, radiusX, runs[runs.length - 1]);
    if (far > row) row = far;
    runs.push(row, reachAt(radiusX, radiusY, row + 1));
  }
  return runs;
};

export const cornerOf = (radiusX: number, radiusY: number): Corner => {
  const key = radiusX * (LARGEST_PREPARED + 1) + radiusY;
  const known = kept.get(key);
  if (known) return known;
  const runs = findRuns(radiusX, radiusY, 0, radiusY);
  const lacking: number[] = [];
  // The firmware draws midpoint circles, which lack the outermost pixel of a few runs.
  for (let at = 1; at < runs.length; at += 2) {
    const x = runs[at - 1];
    const y = runs[at];
    if (x * x + y * y - (x > y ? x : y) >= radiusX * radiusX) lacking.push(x, y);
  }
  const bytes = CORNER_BYTES + (radiusX * radiusY) / 8;
  if ((keptBytes += bytes) > KEPT_BYTES) {
    kept.clear();
    keptBytes = bytes;
  }
  const corner = { runs, lacking };
  kept.set(key, corner);
  return corner;
};

export const outlineOf = (surface: ContextSurface, radiusX: number, radiusY: number): Kaluma.Bitmap => {
  const corner = cornerOf(radiusX, radiusY);
  if (corner.outline) return corner.outline;
  const width = radiusX + 2;
  const height = radiusY + 2;
  const context = surface.blankContext(height, width, PAGE_TURNS);
  const runs = corner.runs;
  for (let at = 1, near = 0; at < runs.length; near = runs[at] + 1, at += 2) {
    const reach = runs[at - 1];
    context.fillRect(reach + 1, near + 1, 1, runs[at] - near + 1);
    context.fillRect(runs[at + 1] + 2, runs[at] + 1, reach - runs[at + 1], 1);
  }
  return (corner.outline = { width, height, data: surface.toBitmap(context.buffer, height, width).data });
};

/** Draws an outline's `quarters` around their centres. */
export const drawOutline = (
  pen: Pen,
  outline: Kaluma.Bitmap,
  left: number,
  top: number,
  right: number,
  bottom: number,
  quarters: number,
): void => {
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
