/** What a chart's picture is made from. */
import type { ChartStyle } from "../../types/lcm-chart";

export interface Plot {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly style: ChartStyle;
  /** A ring, with NaN for a gap. It has one more than is shown: the value from which the first column's line comes. */
  readonly values: Float64Array;
  /** While the range is empty, values lie at this share of the height. */
  readonly restingShare: number;
  /** Whether that end of the range comes from the values. */
  readonly openBelow: boolean;
  readonly openAbove: boolean;
}

/** `count` values have been added so far, and `min` and `max` are the range. */
export interface Plotter {
  /** Moves the picture one pixel to the left, and draws the newest value. */
  advance(count: number, min: number, max: number): void;
  redraw(count: number, min: number, max: number): void;
}

export interface Range {
  min: number;
  max: number;
}

/** Takes each new value, which is the `count`th, and gives whether it has changed the range. */
export type AdjustRange = (plot: Plot, range: Range, value: number, count: number) => boolean;

export const enum Share {
  /** An open end lies this far beyond the values, so that it seldom needs to move. */
  Headroom = 0.25,
  /** A range that follows the values narrows once they fill less of it. */
  LeastFilled = 0.5,
}
