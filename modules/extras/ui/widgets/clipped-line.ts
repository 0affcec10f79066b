/** Lines and marks that may reach beyond a plot's axes. */
import type { Plot } from "./plot-types";

/** Draws what lies between the axes of a line `[x, y, x, y]`, by Liang and Barsky's method. A NaN draws nothing. */
export const drawClipped = (plot: Plot, line: number[], level?: number): void => {
  let entry = 0;
  let exit = 1;
  [plot.axes!.across, plot.axes!.upright].forEach((scale, axis) => {
    // Half a pixel beyond each end, so that a line along an axis gives infinities and no NaN.
    const margin = scale.start < scale.end ? 0.49 : -0.49;
    const length = line[axis + 2] - line[axis];
    const atStart = (scale.start - margin - line[axis]) / length;
    const atEnd = (scale.end + margin - line[axis]) / length;
    entry = Math.max(entry, Math.min(atStart, atEnd));
    exit = Math.min(exit, Math.max(atStart, atEnd));
  });
  const pixelAt = (share: number, axis: number): number =>
    Math.floor(line[axis] + share * (line[axis + 2] - line[axis]) + 0.5);
  if (entry <= exit && isFinite(line[0] + line[1] + line[2] + line[3]))
    plot.painter.display.drawLine(pixelAt(entry, 0), pixelAt(entry, 1), pixelAt(exit, 0), pixelAt(exit, 1), level);
};

/** Three pixels square, as far as the plot's box allows. */
export const drawMark = (plot: Plot, x: number, y: number, level?: number): void => {
  const top = Math.max(y - 1, plot.y);
  plot.painter.display.fillRect(x - 1, top, Math.min(3, plot.x + plot.width - x + 1), y + 2 - top, level);
};
