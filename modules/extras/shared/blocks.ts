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

/** Pads the lines to `width`, sends the cells that differ, and leaves the cursor where it is. The block must lie on the glass. */
export const showBlock = (core: TextCore, lines: readonly string[], col: number, row: number, width: number): void => {
  lines.forEach((text, index) => core.cells.put(core.address(col, row + index), text, width, Put.Show));
  core.commit();
};
