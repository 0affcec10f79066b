/** Draws all of a chart's values straight onto the graphics context. */
import type { ContextSurface, GraphicCore } from "../../extension";
import { type DrawColumn, drawColumns } from "./columns.kaluma";
import type { Plot } from "./types";

export const drawAll = (core: GraphicCore, plot: Plot, count: number, min: number, max: number): void => {
  const shown = Math.min(count, plot.width);
  const pen = (core.surface as ContextSurface).pen(
    plot.x + plot.width - shown,
    plot.y,
    shown,
    plot.height,
    plot.style.level,
  );
  if (!pen) return;
  const { gc, scaleX, scaleY, shiftX, shiftY } = pen;
  const draw: DrawColumn = (column, top, rows) =>
    gc.fillRect(column * scaleX + shiftX, top * scaleY + shiftY, scaleX, rows * scaleY);
  gc.setFillColor(pen.color);
  drawColumns(plot, draw, count - shown, count, min, max);
  if (pen.finish) pen.finish();
};
