/** The part of a circle between two directions. Whole quarters of an outline are prepared corners, and all else goes by rows. */
import type { ContextSurface } from "../../extension";
import { drawOutline, type FillRect, fillerOf, LARGEST_PREPARED, outlineOf, reachAt } from "./corners.kaluma";

/** The offsets from the centre for which across × dx ≤ down × dy. */
type HalfPlane = readonly [across: number, down: number];

const UNIT = 16384;

const sine = (degrees: number): number => Math.round(UNIT * Math.sin((degrees * Math.PI) / 180));

/** Fills those of the offsets `from` to `to` of the row `dy` that lie in all the half-planes. */
const fillWithin = (
  fill: FillRect,
  x: number,
  y: number,
  dy: number,
  from: number,
  to: number,
  halves: readonly HalfPlane[],
): void => {
  let first = from;
  let last = to;
  for (let index = halves.length; index--;) {
    const across = halves[index][0];
    const limit = halves[index][1] * dy;
    if (across * first > limit) {
      if (across * last > limit) return;
      first = Math.ceil(limit / across);
    } else if (across * last > limit) {
      last = Math.floor(limit / across);
    }
  }
  fill(x + first, y + dy, last - first + 1, 1);
};

/** Takes whole numbers. `start` is 0 to 359 degrees, and `sweep` 1 to 359. */
export const drawSector = (
  surface: ContextSurface,
  x: number,
  y: number,
  radius: number,
  start: number,
  sweep: number,
  filled: boolean,
  level?: number,
): void => {
  const pen = surface.pen(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1, level);
  if (!pen) return;
  const clip = surface.clip;
  const fill = fillerOf(pen);
  const end = (start + sweep) % 360;
  const after: HalfPlane = [-sine(start + 90), sine(start)];
  const before: HalfPlane = [sine(end + 90), -sine(end)];
  // Up to a half turn, the sector lies in both half-planes. Beyond that, it is all that lies in either.
  const wedges = sweep > 180 ? [[after], [before]] : [[after, before]];
  for (let quarter = 0; quarter < 4; quarter++) {
    const leftward = quarter > 1;
    const upward = quarter % 3 == 0;
    const offset = (quarter * 90 + 360 - start) % 360;
    const whole = offset + 90 <= sweep;
    if (offset >= sweep && offset <= 270) continue;
    if (whole && !filled && radius <= LARGEST_PREPARED) {
      drawOutline(pen, outlineOf(surface, radius, radius), x, y, leftward, upward);
      continue;
    }
    const parts = whole ? [[]] : wedges;
    const first = Math.max(0, upward ? y - clip[3] : -y);
    const last = Math.min(radius, upward ? y : clip[3] - y);
    // No row needs to reach beyond the glass.
    const farthest = leftward ? x : clip[2] - x;
    const nearest = Math.max(0, leftward ? x - clip[2] : -x);
    for (let row = first, reach = reachAt(radius, radius, row); row <= last; row++) {
      const next = reachAt(radius, radius, row + 1);
      const edge = filled ? 0 : next < reach ? next + 1 : reach;
      const inner = edge < nearest ? nearest : edge;
      const outer = reach > farthest ? farthest : reach;
      for (let part = inner > outer ? 0 : parts.length; part--;)
        fillWithin(fill, x, y, upward ? -row : row, leftward ? -outer : inner, leftward ? -inner : outer, parts[part]);
      reach = next;
    }
  }
  if (pen.finish) pen.finish();
};
