import type { ContextSurface, GraphicCore } from "../../extension";
import { createScroller } from "../regions/scroll.kaluma";
import { type DrawColumn, drawColumns } from "./columns.kaluma";
import type { Plot, Plotter } from "./types";

export const createPlotter = (core: GraphicCore, plot: Plot): Plotter => {
  const { x, y, width, height, style } = plot;
  const fillRect = core.user!.fillRect;
  const scroll = createScroller(core);
  const background = style.background || 0;
  const drawOne: DrawColumn = (column, top, rows) => fillRect(column, top, 1, rows, style.level);
  return {
    advance: (count, min, max) => {
      scroll(x, y, width, height, -1, 0, background);
      drawColumns(plot, drawOne, count - 1, count, min, max);
    },
    redraw: (count, min, max) => {
      const shown = Math.min(count, width);
      fillRect(x, y, width, height, background);
      const pen = (core.surface as ContextSurface).pen(x + width - shown, y, shown, height, style.level);
      if (!pen) return;
      const { gc, scaleX, scaleY, shiftX, shiftY } = pen;
      const draw: DrawColumn = (column, top, rows) =>
        gc.fillRect(column * scaleX + shiftX, top * scaleY + shiftY, scaleX, rows * scaleY);
      gc.setFillColor(pen.color);
      drawColumns(plot, draw, count - shown, count, min, max);
      if (pen.finish) pen.finish();
    },
  };
};
