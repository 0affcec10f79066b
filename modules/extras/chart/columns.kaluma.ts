/** Turns values into columns of pixels. */
import type { Plot } from "./types";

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
