/** The built-in font as a source of glyphs. */
import { latinColumns } from "../latin";
import { BuiltIn } from "../lettering";
import { cellMaker } from "./cells.kaluma";
import type { Source } from "./source.kaluma";

const SPACE = 32;
const ZERO = 48;
const NINE = 57;
const TILDE = 126;
/** Of a blank glyph in the proportional font. */
const BLANK_WIDTH = 3;

export const builtInSource = (isProportional: boolean): Source => ({
  widest: BuiltIn.GlyphWidth,
  overhang: 0,
  firstAscii: SPACE,
  lastAscii: TILDE,
  reader: (cell, above) => {
    const maker = cellMaker(cell, above);
    return (point, repertoire) => {
      const columns = repertoire ? repertoire.columnsOf(point) : latinColumns(point);
      if (!columns) return undefined;
      let first = 0;
      let end: number = BuiltIn.GlyphWidth;
      // Digits keep one width, so that a number that changes stays in place.
      if (isProportional && (point < ZERO || point > NINE)) {
        while (end && !columns[end - 1]) end--;
        while (first < end && !columns[first]) first++;
      }
      const advance = end ? end - first + BuiltIn.CellWidth - BuiltIn.GlyphWidth : BLANK_WIDTH;
      return [advance, maker.addPages(columns, end, BuiltIn.CellHeight, -first).finish()];
    };
  },
});
