/** The points of one series of a plot. */
import { fail } from "../../../extension";
import type { Plot, Series } from "./plot-types";

const setPoints = (series: Series, points: number[], pixels: number[]): void => {
  series.points = points;
  series.pixels = pixels;
  series.scannedCount = 0;
  series.hasLostPoints = series.drawnCount > 0;
};

export const dropPoints = (series: Series, count: number): void =>
  setPoints(series, series.points.slice(2 * count), series.pixels.slice(2 * count));

/** Takes over the points that the program has given, if they are new. An array is taken once, and then forgotten. */
const takePoints = (series: Series): void => {
  const source = series.value;
  if (!source) return;
  const isFunction = typeof source == "function";
  if (!isFunction) series.value = undefined;
  const points = (isFunction ? source() || [] : source) as number[];
  if (!Array.isArray(points)) fail("the series " + (series.id || "of a plot") + " needs an array, not " + points);
  const fingerprint = isFunction ? points.join() : undefined;
  if (!isFunction || fingerprint !== series.fingerprint) setPoints(series, points.slice(0, points.length & ~1), []);
  series.fingerprint = fingerprint;
};

/** Of more points than the plot keeps, three quarters of that stay. */
export const updateSeries = (plot: Plot, series: Series): void => {
  const count = series.points.length >> 1;
  if (series.hasGrown && count > plot.keep!) dropPoints(series, count - Math.ceil((plot.keep! * 3) / 4));
  series.hasGrown = false;
  takePoints(series);
};

/** With one number, that is the y. */
export const addPoint = (plot: Plot, series: Series, x: number, y?: number): void => {
  if (typeof series.value == "function") fail("add cannot extend " + series.id + ", as a function gives its points");
  takePoints(series);
  const points = series.points;
  if (y !== undefined) points.push(x, y);
  else points.push(points.length && points[points.length - 2] + 1, x);
  series.hasGrown = true;
  // A plot in sight drops its points between two frames, so that none shows half a curve.
  if (points.length > 4 * plot.keep!) updateSeries(plot, series);
};
