/** `textBox` on a character module. */
import type { TextCore } from "../../extension";
import type { CharacterDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import { cellsWithin, checkCell, showBlock } from "../shared/blocks";
import type { Ruler } from "../shared/metrics";
import type { layOut as LayOut } from "./layout";

export const boxMethod =
  (display: CharacterDisplay, core: TextCore, ruler: Ruler, layOut: typeof LayOut): TextMethods["textBox"] =>
  (col, row, width, height, text, style) => {
    const cell = checkCell(display, core, col, row);
    const lines: string[] = [];
    width = cellsWithin(width, core.span - cell[0]);
    height = cellsWithin(height, display.rows - cell[1]);
    while (lines.length < height) lines.push("");
    layOut(ruler, ("" + text).split("\t").join(" "), width, height, style || {}).forEach(
      (line) => (lines[line[2]] = "".padEnd(line[1]) + line[0]),
    );
    const chooseGlyphs = core.stages && core.stages.chooseGlyphs;
    showBlock(core, chooseGlyphs ? chooseGlyphs(lines, cell[0], cell[1], width) : lines, cell[0], cell[1], width);
  };
