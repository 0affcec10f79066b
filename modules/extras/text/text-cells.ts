/** lcm-text on a character module. */
import type { TextCore } from "../../extension";
import type { CharacterDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import { cellsWithin, checkCell, showBlock } from "../shared/blocks";
import { layOut } from "./layout";
import { letteringOf } from "../shared/lettering";
import { inCells } from "../shared/spelling";
import { createMarquees } from "./marquee";
import { linesOf, rulerOf } from "../shared/metrics";

/** Liquid crystal of this kind smears at a faster pace. */
const MARQUEE_MS = 350;

export const textCells = (
  display: CharacterDisplay,
  core: TextCore,
): Pick<TextMethods & CharacterDisplay, "print" | "textBox" | "marquee"> => {
  const shared = letteringOf(display);
  const ruler = rulerOf(display);
  const startMarquee = createMarquees(display, MARQUEE_MS, 1);
  const print = display.print;
  const showLines = (lines: string[], cell: readonly number[], width: number): void =>
    showBlock(core, shared.spell ? shared.spell(lines, cell[0], cell[1], width) : lines, cell[0], cell[1], width);
  shared.splitsLines = true;
  return {
    print: (value) => {
      const text = "" + value;
      if (shared.splitsCharacters || !text.includes("\n")) return print(text);
      linesOf(text)
        .slice(0, display.rows + 1)
        .forEach((line, index) => {
          // Below the last row, text is clipped as it is beyond the last column.
          if (index)
            display.setCursor(core.row < display.rows - 1 ? 0 : core.span, Math.min(core.row + 1, display.rows - 1));
          display.print(line);
        });
    },
    textBox: (col, row, width, height, text, style) => {
      const cell = checkCell(display, core, col, row);
      const lines: string[] = [];
      width = cellsWithin(width, core.span - cell[0]);
      height = cellsWithin(height, display.rows - cell[1]);
      while (lines.length < height) lines.push("");
      layOut(ruler, inCells(core, text), width, height, style || {}).forEach(
        (line) => (lines[line[2]] = "".padEnd(line[1]) + line[0]),
      );
      showLines(lines, cell, width);
    },
    marquee: (col, row, width, text, style) => {
      const cell = checkCell(display, core, col, row);
      width = cellsWithin(width, core.span - cell[0]);
      return startMarquee("" + cell, ruler, inCells(core, text), width, style || {}, (visible) =>
        showLines([visible], cell, width),
      );
    },
  };
};
