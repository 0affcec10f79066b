/** The points of one series of a plot. */
import { fail } from "../../../extension";
import type { PlotSeries } from "../../../types/lcm-ui";
import type { Input } from "../types";
import { read } from "../values";

export interface Series extends Input, Pick<PlotSeries, "level" | "marks"> {
  /** As `[x, y, x, y, …]`. */
  points: number[];
  /** The pixels of the first points, in the same form. They hold while the axes stay. */
  pixels: number[];
  /** How many of the numbers in `pixels` have been drawn. */
  drawnCount: number;
  /** How many of the numbers in `points` count in `extent`. */
  scannedCount: number;
  /** The least and the greatest x, and the same for y. It is empty without a point in sight. */
  extent: number[];
  /** Set once a point that may have been drawn has gone. */
  hasLostPoints?: boolean;
  /** Set by `add`. */
  hasGrown?: boolean;
  /** Tells whether a function's points have changed. */
  fingerprint?: string;
}

const setPoints = (series: Series, points: number[], pixels: number[]): void => {
  series.points = points;
  series.pixels = pixels;
  series.scannedCount = 0;
  series.extent = [];
  series.hasLostPoints = series.drawnCount > 0;
};

export const dropPoints = (series: Series, count: number): void =>
  setPoints(series, series.points.slice(2 * count), series.pixels.slice(2 * count));

/** Of more than `keep` points, three quarters of that stay. */
export const trimSeries = (series: Series, keep: number): void => {
  const count = series.points.length >> 1;
  if (count > keep) dropPoints(series, count - Math.ceil((keep * 3) / 4));
  series.hasGrown = false;
};

/** Takes over the points that the program has given, if they are new. An array is taken once, and then forgotten. */
export const takePoints = (series: Series): void => {
  const source = series.value;
  if (source === undefined) return;
  const isFunction = typeof source == "function";
  if (!isFunction) series.value = undefined;
  const points = (read(source) || []) as number[];
  if (!Array.isArray(points)) fail("the series " + (series.id || "of a plot") + " needs an array, not " + points);
  const fingerprint = isFunction ? points.join() : undefined;
  if (!isFunction || fingerprint !== series.fingerprint) setPoints(series, points.slice(0, points.length & ~1), []);
  series.fingerprint = fingerprint;
};

/** Makes a series of its definition. */
export const startSeries = (series: Series, keep: number): void => {
  series.drawnCount = 0;
  setPoints(series, [], []);
  series.addPoint = (x, y) => {
    if (typeof series.value == "function") fail("add cannot extend " + series.id + ", as a function gives its points");
    takePoints(series);
    const points = series.points;
    points.push(x !== undefined ? x : points.length ? points[points.length - 2] + 1 : 0, y);
    // A plot in sight drops its points between two frames, so that none shows half a curve.
    if (points.length > 4 * keep) trimSeries(series, keep);
    series.hasGrown = true;
  };
};
