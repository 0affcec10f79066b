import type { GraphicCore } from "../../extension";
import { createScroller } from "../regions/scroll";
import { type DrawColumn, drawColumns, type Plot, type Plotter } from "./plot";

export const createPlotter = (core: GraphicCore, plot: Plot): Plotter => {
  const display = core.user!;
  const scroll = createScroller(core);
  const background = plot.style.background || 0;
  const draw: DrawColumn = (column, top, rows) => display.fillRect(column, top, 1, rows, plot.style.level);
  return {
    advance: (count, min, max) => {
      scroll(plot.x, plot.y, plot.width, plot.height, -1, 0, background);
      drawColumns(plot, draw, count - 1, count, min, max);
    },
    redraw: (count, min, max) => {
      display.fillRect(plot.x, plot.y, plot.width, plot.height, background);
      drawColumns(plot, draw, Math.max(0, count - plot.width), count, min, max);
    },
  };
};
