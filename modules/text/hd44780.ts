/** The sizes and ROMs in which HD44780 glass comes. @startup */
import { Hd44780 } from "../controllers/hd44780-commands";
import type { CharacterGlass, Choices, Nameplate, Panel } from "../display/types";
import { fail } from "../hal/errors";
import type { Options } from "../types/display";
import { ROM_A00, ROM_A02 } from "./packed-roms";

/** The options of all such glass, and the module's own. */
export const glassChoices = (own: Record<string, Choices>): Record<string, Choices> =>
  Object.assign({ cols: { min: 1, max: Hd44780.Cells }, rows: [1, 2, 3, 4], rom: ["a00", "a02"] }, own);

/** The panel in the size that the options give. */
export const resized = (panel: Panel<CharacterGlass>, options: Options): Nameplate<CharacterGlass> => {
  const cols = options.cols || panel.glass.cols;
  const rows = options.rows || panel.glass.rows;
  // Three rows lie in memory as four do.
  const most = Hd44780.Cells / (rows == 3 ? 4 : rows);
  if (cols > most || cols % 1) fail("cols must be a whole number from 1 to " + most + " with " + rows + " rows");
  return { name: panel.name, glass: { cols, rows } };
};

export const romOf = (options: Options): string => (options.rom == "a02" ? ROM_A02 : ROM_A00);
