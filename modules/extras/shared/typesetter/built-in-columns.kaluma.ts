/** Converts the built-in font's glyphs from their columns, for any cell. */
import { latinColumns } from "../latin";
import { BuiltIn } from "../lettering";
import { cellMaker } from "./cells.kaluma";
import type { Cell, Reader } from "./source.kaluma";

const ZERO = 48;
const NINE = 57;
/** Of a blank glyph in the proportional font. */
const BLANK_WIDTH = 3;

export const readerOf = (isProportional: boolean, cell: Cell, above: number): Reader => {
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
};
