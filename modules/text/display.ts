/** Joins a character module's cells, its methods and its start. @startup */
import type { CharacterBus } from "../bus/types";
import { Hd44780 } from "../controllers/hd44780-commands";
import type { CharacterDriver } from "../controllers/types";
import defer * as launching from "../display/launch";
import type { CharacterGlass, Parts } from "../display/types";
import type { CharacterDisplay } from "../types/display";
import defer * as memory from "./cells";
import { textMethods } from "./methods";
import type { TextCore } from "./types";

export const openText = (
  parts: Parts<CharacterGlass, CharacterBus, CharacterDriver>,
  rom: string,
  ready?: (display: CharacterDisplay) => void,
): CharacterDisplay => {
  const cols = parts.panel.glass.cols;
  const rows = parts.panel.glass.rows;
  const twoLines = parts.driver.lineLength < Hd44780.Cells;
  // On two lines, one row has them side by side.
  const cells = memory.createCells(rom, Hd44780.DdramAddress + (twoLines && rows < 2 ? cols / 2 : Hd44780.SecondLine));
  // The third and fourth rows continue the first and second.
  const starts = [0, Hd44780.SecondLine, cols, Hd44780.SecondLine + cols]
    .slice(0, rows)
    .map((address) => Hd44780.DdramAddress + address);
  const lines = [Hd44780.DdramAddress + (twoLines ? Hd44780.SecondLine : Hd44780.LineLength), Hd44780.DdramAddress];
  const core = Object.assign(parts as TextCore, { cols, rows, cells, rom, col: 0, row: 0, defined: 0, span: cols });
  const made = textMethods(core, starts, lines);
  return launching.launch<CharacterDisplay>(core, made[0], made[1], ready);
};
