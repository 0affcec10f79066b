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
}

/** `count` values have been added so far, and `min` and `max` are the range. */
export interface Plotter {
  /** Moves the picture one pixel to the left, and draws the newest value. */
  advance(count: number, min: number, max: number): void;
  redraw(count: number, min: number, max: number): void;
}

/** Gets the pixels of a value: their column, first row and number. */
export type DrawColumn = (x: number, top: number, rows: number) => void;

/** Draws the values from the serial number `first` on. */
export const drawColumns = (
  plot: Plot,
  draw: DrawColumn,
  first: number,
  count: number,
  min: number,
  max: number,
): void => {
  const values = plot.values;
  const size = values.length;
  const steps = plot.height - 1;
  const foot = plot.y + steps;
  const start = plot.x + plot.width - count;
  const filled = plot.style.filled;
  let rowBefore = -1;
  for (let index = first && !filled ? first - 1 : first; index < count; index++) {
    const value = values[index % size];
    const share = max > min ? (value - min) / (max - min) : plot.restingShare;
    const row = value != value ? -1 : foot - Math.round((share > 1 ? 1 : share > 0 ? share : 0) * steps);
    if (row >= 0 && index >= first) {
      // The column reaches to the foot, or to just short of the value before.
      if (filled) draw(start + index, row, foot - row + 1);
      else if (rowBefore < 0 || rowBefore == row) draw(start + index, row, 1);
      else if (rowBefore < row) draw(start + index, rowBefore + 1, row - rowBefore);
      else draw(start + index, row, rowBefore - row);
    }
    rowBefore = row;
  }
};
