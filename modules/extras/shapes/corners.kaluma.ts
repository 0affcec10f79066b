/**
 * Quarters of ellipses, as runs of rows.
 * A quarter holds the pixels whose centres lie within half a pixel beyond its radii.
 */

export interface Corner {
  /** As from `findRuns`, for all rows. */
  readonly runs: readonly number[];
  /** Of the quarter at the bottom right, after a blank row and column. */
  outline?: Kaluma.Bitmap;
  /** Of a circle: x and y of each pixel that the firmware's own corner lacks. */
  readonly lacking: readonly number[];
}

export const enum Prepared {
  /** Larger corners are drawn run by run, and only where they are in sight. */
  LargestRadius = 99,
}

/** The corners that are kept take about this many bytes, and each about this many beside its bitmap. */
const KEPT_BYTES = 3000;
const CORNER_BYTES = 250;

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
  const key = radiusX * (Prepared.LargestRadius + 1) + radiusY;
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
