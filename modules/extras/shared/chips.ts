/** Which controller a display has, and where its cells are. */
import { Hd44780 } from "../../controllers/hd44780-commands";
import type { Core } from "../../display/types";
import type { GraphicCore } from "../../graphics/types";
import type { TextCore } from "../../text/types";

export const enum Chip {
  St7066,
  St7032,
  St7571,
  Uc1604,
  Sbn1661,
}

const COLUMN_HIGH_NIBBLE = 0x10;

export const chipOf = (core: Core): Chip => {
  const addressing = (core as GraphicCore).addressing;
  if (!addressing) return core.driver.contrastCommands ? Chip.St7032 : Chip.St7066;
  return addressing.chipWidth ? Chip.Sbn1661 : addressing.pagesInRun > 1 ? Chip.Uc1604 : Chip.St7571;
};

export const hasBackpack = (core: Core): boolean => core.panel.title.startsWith("pcf8574");

/** Only on glass of two rows does each row have a line of memory to itself. */
export const cellsInRow = (core: TextCore): number =>
  core.panel.glass[1] == 2 ? Hd44780.LineLength : core.panel.glass[0];

/** The command that selects a cell. The right half of a single row is the second line. */
export const cellCommand = (core: TextCore, col: number, row: number): number => {
  const half = core.panel.glass[0] / 2;
  return core.panel.glass[1] < 2 && col >= half
    ? core.address(col - half, row) + Hd44780.SecondLine
    : core.address(col, row);
};

/** The ST7571 and the UC1604 take a column in two nibbles. */
export const columnCommands = (column: number): number[] => [COLUMN_HIGH_NIBBLE | (column >> 4), column & 15];
