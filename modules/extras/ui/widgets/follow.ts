/** Chooses what a plot's axes leave open: their steps, and ends that follow the points in sight. */
import { lineHeightOf } from "../../menu/fit";
import type { Plot, Range, Series } from "./plot-types";
import defer * as ticks from "./range";
import { dropPoints } from "./series";

/** The numbers that one step looks at. */
const STEP_NUMBERS = 12;
/** The room for a label of the x axis, with its gap. */
const X_LABEL = "00000";
const Y_LABEL_GAP = 3;

const isNumber = (value: unknown): boolean => typeof value == "number" && isFinite(value);

const countSteps = (plot: Plot): number[] => {
  const painter = plot.painter;
  painter.useFont(plot);
  const counts = [plot.width / painter.ruler(X_LABEL), plot.height / (lineHeightOf(painter.display) + Y_LABEL_GAP) - 1];
  return counts.map((count) => Math.max(1, Math.floor(count)));
};

/** For an axis with a `span`: it starts at the first point, and moves on once the latest has reached its end. */
const movingRange = (plot: Plot, span: number): Range => {
  const step = ticks.stepFor(plot.xAxis!, span, plot.stepCounts![0]);
  let ends: number[] = [];
  for (const series of plot.series) ends = ends.concat(series.points.slice(0, 1), series.points.slice(-2, -1));
  ends = ends.filter(isNumber).sort((a, b) => a - b);
  const min = Math.max(ticks.tickBelow(ends[0] || 0, step), ticks.tickAbove((ends.pop() || 0) - span, step));
  for (const series of plot.series) {
    // The last point before the axis stays, as its line reaches in.
    let passed = 0;
    while (series.points[2 * passed + 2] <= min) passed++;
    if (passed || (plot.ranges && plot.ranges[0].min != min)) dropPoints(series, passed);
  }
  return { min, max: min + span, step };
};

/** Brings a series' `extent` up to date, for its points with an x in sight. */
const scan = (plot: Plot, series: Series, sight: Partial<Range>): void => {
  const points = series.points;
  const start = series.scannedCount || 0;
  const extent = (series.extent = start ? series.extent! : []);
  const end = (series.scannedCount = Math.min(points.length, start + STEP_NUMBERS));
  for (let at = start; at < end; at += 2) {
    const x = points[at];
    const y = points[at + 1];
    if (!isNumber(x) || !isNumber(y) || x < sight.min! || x > sight.max!) continue;
    if (!extent.length) extent.push(x, x, y, y);
    if (x < extent[0]) extent[0] = x;
    if (x > extent[1]) extent[1] = x;
    if (y < extent[2]) extent[2] = y;
    if (y > extent[3]) extent[3] = y;
  }
  if (end < points.length) plot.painter.later(() => scan(plot, series, sight));
};

const joinExtents = (whole: number[], series: Series): number[] => {
  const extent = series.extent!;
  if (!whole.length || !extent.length) return whole.length ? whole : extent;
  return whole.map((end, index) => (index % 2 ? Math.max : Math.min)(end, extent[index]));
};

const setRanges = (plot: Plot, moving?: Range): void => {
  const extent = plot.series.reduce(joinExtents, []);
  const ranges = [
    moving || ticks.rangeOf(plot.xAxis!, extent[0] || 0, extent[1] || 0, plot.stepCounts![0]),
    ticks.rangeOf(plot.yAxis!, extent[2] || 0, extent[3] || 0, plot.stepCounts![1]),
  ];
  if (JSON.stringify(ranges) != JSON.stringify(plot.ranges)) plot.axes = undefined;
  plot.ranges = ranges;
};

/** Sets the plot's `ranges` in later steps. */
export const chooseRanges = (plot: Plot): void => {
  plot.stepCounts = plot.stepCounts || countSteps(plot);
  const span = plot.xAxis!.span;
  const moving = span ? movingRange(plot, span) : undefined;
  plot.series.forEach((series) => plot.painter.later(() => scan(plot, series, moving || plot.xAxis!)));
  plot.painter.later(setRanges, plot, moving);
};
