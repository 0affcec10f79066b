/**
 * Quarters of ellipses, as runs of rows.
 * A quarter holds the pixels whose centres lie within half a pixel beyond its radii.
 */

import { type CacheEntry, keep } from "../../hal/cache";

export interface Corner {
  /** As from `findRuns`, for all rows. */
  readonly runs: readonly number[];
  outline?: Kaluma.Bitmap;
  /** Of a circle: x and y of each pixel that the firmware's own corner lacks. */
  readonly lacking: readonly number[];
}

export const enum Prepared {
  /** Larger corners are drawn run by run, and only where they are in sight. */
  LargestRadius = 99,
}

/** A corner takes about this many bytes beside its bitmap. */
const CORNER_BYTES = 250;
const KEPT_BYTES = 3000;

const sqrt = Math.sqrt;
const kept = new Map<number, Corner>();
/** The corners go all at once: when the cache needs room, or when they take more than `KEPT_BYTES`. */
const cached: CacheEntry = {
  bytes: 0,
  drop: () => {
    kept.clear();
    cached.bytes = 0;
  },
};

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

/** A ring has a corner of its own for each `hole`, from -1 on. */
export const cornerOf = (radiusX: number, radiusY: number, hole?: number): Corner => {
  const key = (hole === undefined ? 0 : (hole + 2) << 16) | (radiusX << 8) | radiusY;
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
  if (cached.bytes + bytes > KEPT_BYTES) cached.drop();
  cached.bytes += bytes;
  keep(cached);
  const corner = { runs, lacking };
  kept.set(key, corner);
  return corner;
};
