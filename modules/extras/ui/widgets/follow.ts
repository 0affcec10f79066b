/** Makes the open ends of a plot's axes follow the points in sight. */
import type { PlotWidget } from "../../../types/lcm-ui";
import type { Painter } from "../types";
import { isNumber } from "../values";
import { type Range, stepFor, tickAbove, tickBelow } from "./range";
import { dropPoints, type Series } from "./series";

/** The numbers that one step looks at. */
const STEP_NUMBERS = 16;

/** For an axis with a `span`: it starts at the first point, and moves on once the latest has reached its end. */
export const movingRange = (
  axis: PlotWidget["xAxis"] & object,
  all: readonly Series[],
  count: number,
  before?: Range,
): Range => {
  const step = stepFor(axis, axis.span!, count);
  const xs = all.reduce<number[]>((ends, one) => ends.concat(one.points.slice(0, 1), one.points.slice(-2, -1)), []);
  const ends = xs.filter(isNumber).sort((a, b) => a - b);
  const min = Math.max(tickBelow(ends[0] || 0, step), tickAbove((ends.pop() || 0) - axis.span!, step));
  all.forEach((series) => {
    // The last point before the axis stays, as its line reaches in.
    let passed = 0;
    while (series.points[2 * passed + 2] <= min) passed++;
    if (passed || (before && before.min != min)) dropPoints(series, passed);
  });
  return { min, max: min + axis.span!, step };
};

/** Brings a series' `extent` up to date, for its points with an x from `left` to `right`. */
export const scan = (painter: Painter, series: Series, left: number, right: number): void => {
  const points = series.points;
  const extent = series.extent;
  const end = Math.min(points.length, series.scannedCount + STEP_NUMBERS);
  for (let at = series.scannedCount; at < end; at += 2) {
    const x = points[at];
    const y = points[at + 1];
    if (!(isNumber(x) && isNumber(y) && x >= left && x <= right)) continue;
    if (!extent.length) extent.push(x, x, y, y);
    if (x < extent[0]) extent[0] = x;
    if (x > extent[1]) extent[1] = x;
    if (y < extent[2]) extent[2] = y;
    if (y > extent[3]) extent[3] = y;
  }
  series.scannedCount = end;
  if (end < points.length) painter.later(() => scan(painter, series, left, right));
};

/** The extent of all series together. */
export const wholeExtent = (all: readonly Series[]): number[] =>
  all.reduce<number[]>((whole, series) => {
    const extent = series.extent;
    if (!whole.length || !extent.length) return whole.length ? whole : extent;
    return whole.map((end, index) => (index % 2 ? Math.max : Math.min)(end, extent[index]));
  }, []);
