/** Where a character display's cells are. */
import { Hd44780 } from "../../controllers/hd44780-commands";
import type { TextCore } from "../../extension";

/** Only on glass of two rows does each row have a line of memory to itself. */
export const cellsInRow = (core: TextCore): number => (core.rows == 2 ? Hd44780.LineLength : core.cols);

/** The command that selects a cell. On two lines, the right half of a single row is the second. */
export const cellCommand = (core: TextCore, col: number, row: number): number => {
  const half = core.cols / 2;
  return core.rows < 2 && core.driver.lineLength < Hd44780.Cells && col >= half
    ? core.address(col - half, row) + Hd44780.SecondLine
    : core.address(col, row);
};
