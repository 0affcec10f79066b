/** Rectangles of cells on a character module. */
import { isUp, Put, type TextCore, within } from "../../extension";
import type { CharacterDisplay } from "../../types/display";

/** Gives `count` whole cells, or as many as are left. */
export const cellsWithin = (count: number, left: number): number =>
  count >= 1 ? Math.min(Math.floor(count), left) : 0;

/** Throws where `setCursor` would. Gives the column and the row as whole numbers. */
export const checkCell = (
  display: CharacterDisplay,
  core: TextCore,
  col: number,
  row: number,
): [col: number, row: number] => {
  isUp(core);
  return [within("col", col, core.span), within("row", row, display.rows - 1)];
};

/** A value as text in which each character takes one cell, for whatever counts cells before it prints. Newlines stay. */
export const inCells = (core: TextCore, value: unknown): string => {
  const text = ("" + value).split("\r").join("").split("\t").join(" ");
  return core.stages && core.stages.decode ? core.stages.decode(text) : text;
};

/** Pads the lines to `width`, sends the cells that differ, and leaves the cursor where it is. The block must lie on the glass. */
export const showBlock = (core: TextCore, lines: readonly string[], col: number, row: number, width: number): void => {
  lines.forEach((text, index) => core.cells.put(core.address(col, row + index), text, width, Put.Show));
  core.commit();
};

/** The same for one line, whose glyphs are still to be chosen. */
export const showLine = (core: TextCore, text: string, col: number, row: number, width: number): void => {
  if (core.stages && core.stages.chooseGlyphs) text = core.stages.chooseGlyphs([text], col, row, width)[0];
  core.cells.put(core.address(col, row), text, width, Put.Show);
  core.commit();
};
