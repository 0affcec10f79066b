/** A line of text on character glass, which sends only the cells that differ. */
import { showCells } from "../../menu/cells";
import type { Box, Painter } from "../types";
import type { ShowLine } from "./text";

export const cellLine = (painter: Painter, box: Box): ShowLine => {
  const row = { x: box.x, y: box.y + ((box.height - 1) >> 1), width: box.width, height: 1 };
  return (text, indent) =>
    painter.glass.holdWrite!(row, () => showCells(painter.display, row.x, row.y, row.width, " ".repeat(indent) + text));
};
