import type { GraphicCore } from "../../extension";
import { createScroller } from "../regions/scroll.kaluma";
import defer * as allColumns from "./all-columns.kaluma";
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
      fillRect(x, y, width, height, background);
      if (count) allColumns.drawAll(core, plot, count, min, max);
    },
  };
};
