import type { PlotSeries, PlotWidget } from "../../../types/lcm-ui";
import type { Input, Placed } from "../types";

export interface Series extends Input, Pick<PlotSeries, "level" | "marks"> {
  /** As `[x, y, x, y, …]`. */
  points: number[];
  /** The pixels of the first points, in the same form. They hold while the axes stay. */
  pixels: number[];
  /** How many of the numbers in `pixels` have been drawn. */
  drawnCount: number;
  /** How many of the numbers in `points` count in `extent`. */
  scannedCount?: number;
  /** The least and the greatest x, and the same for y. It is empty without a point in sight. */
  extent?: number[];
  /** Set once a point that may have been drawn has gone. */
  hasLostPoints?: boolean;
  /** Set by `add`. */
  hasGrown?: boolean;
  /** Tells whether a function's points have changed. */
  fingerprint?: string;
}

/** The ends of an axis, and the distance between its ticks. */
export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** A value's pixel is `offset + value * factor`, rounded down. The range's ends lie at `start` and `end`. */
export interface Scale {
  readonly start: number;
  readonly end: number;
  readonly offset: number;
  readonly factor: number;
}

/** `place` is its pixel along its axis. A label for which there is no room is empty. */
export type Tick = [place: number, label: string, labelX: number, labelY: number];

export interface Axes {
  readonly across: Scale;
  readonly upright: Scale;
  readonly xTicks: Tick[];
  readonly yTicks: Tick[];
}

export interface Plot extends Placed<PlotWidget> {
  series: Series[];
  /** Of x and y, where the plot chooses them. */
  ranges?: Range[];
  /** About how many steps between ticks there is room for, along x and y. */
  stepCounts?: number[];
  /** It is dropped when the ranges change. */
  axes?: Axes;
}
