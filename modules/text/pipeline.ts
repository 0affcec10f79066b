/** Runs a text through the stages that extras have filled: decode, lay out, choose glyphs, and then draw. */
import { Hd44780 } from "../controllers/hd44780-commands";
import { Put, type TextCore } from "./types";

/** Sends at most `limit` cells at the cursor, and moves that on. */
type Draw = (text: string, limit: number, mode: Put) => void;

/** Espruino misreads a bare bracket in a class. */
const NOT_IN_EVERY_ROM = /[^ -\x5b\x5d-}]/;

export const print = (core: TextCore, draw: Draw, text: string): void => {
  const stages = core.stages!;
  // Only a direction changes how the commonest texts are printed.
  if (!stages.direction && !NOT_IN_EVERY_ROM.test(text)) return draw(text, Hd44780.Cells, Put.Print);
  const drawRun = (run: string): void => {
    if (stages.chooseGlyphs) run = stages.chooseGlyphs([run], core.col, core.row, core.span - core.col, true)[0];
    draw(run, Hd44780.Cells, Put.Print);
  };
  const drawLines = (lines: string): void => (stages.newlines ? stages.newlines(lines, drawRun) : drawRun(lines));
  if (stages.decode) text = stages.decode(text);
  if (stages.direction) stages.direction(text, drawLines);
  else drawLines(text);
};

/** The lines that `show` draws. */
export const screen = (core: TextCore, values: readonly unknown[]): readonly unknown[] => {
  const stages = core.stages!;
  if (!(stages.decode || stages.chooseGlyphs) || !NOT_IN_EVERY_ROM.test(values.join(""))) return values;
  const lines: string[] = [];
  for (let row = 0; row < core.rows; row++) {
    const text = values[row] == null ? "" : "" + values[row];
    lines.push(stages.decode ? stages.decode(text) : text);
  }
  return stages.chooseGlyphs ? stages.chooseGlyphs(lines, 0, 0, core.cols) : lines;
};
