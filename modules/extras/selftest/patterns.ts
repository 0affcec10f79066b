/**
 * The test patterns of lcm-selftest. Each shows a caption, which is the contrast during a sweep.
 * @startup
 */
import { coreOf, type GraphicCore } from "../../extension";
import type { CharacterDisplay, GraphicDisplay } from "../../types/display";

const LETTERS = "ABCDEFGHIJKLMNOPQRST";
const MARGIN = 2;
const LINE = 9;
const CELL_HEIGHT = 8;
const DASH = 4;

/** Each row has its number at both ends. */
export const cellPattern =
  (display: CharacterDisplay) =>
  (caption: string): void => {
    const lines: string[] = [];
    for (let row = 1; row <= display.rows; row++)
      lines.push(row + ((row == 1 && caption ? " " + caption + " " : "") + LETTERS).substr(0, display.cols - 2) + row);
    display.show(lines);
  };

/** Dashes the edge that is the 65th row of the frame. */
const dashSeparateRow = (display: GraphicDisplay, turns: number): void => {
  const along = turns & 1 ? display.height : display.width;
  const edge = turns > 1 ? 0 : (turns ? display.width : display.height) - 1;
  for (let at = DASH; at < along - DASH; at += 2 * DASH) {
    if (turns & 1) display.fillRect(edge, at, 1, DASH, 0);
    else display.fillRect(at, edge, DASH, 1, 0);
  }
};

/** A border, "TOP" in the top left corner, and a bar for each level from 0 at the left. */
export const dotPattern = (display: GraphicDisplay): ((caption: string) => void) => {
  const geometry = (coreOf(display) as GraphicCore).geometry;
  const width = display.width;
  const height = display.height;
  const barWidth = Math.floor((width - 2 * MARGIN) / display.levels);
  const barTop = MARGIN + 2 * LINE;
  display.clear(display.levels - 1);
  display.fillRect(1, 1, width - 2, height - 2, 0);
  if (geometry.height % 8) dashSeparateRow(display, geometry.turns);
  for (let level = 1; level < display.levels; level++)
    display.fillRect(MARGIN + level * barWidth, barTop, barWidth, height - MARGIN - barTop, level);
  display.drawText(MARGIN, MARGIN, "TOP");
  return (caption) => {
    display.fillRect(MARGIN, MARGIN + LINE, width - 2 * MARGIN, CELL_HEIGHT, 0);
    display.drawText(MARGIN, MARGIN + LINE, caption);
    display.flush();
  };
};
