/** The built-in font as a source of glyphs. */
import { ASCII_ROWS, LATIN_ROWS } from "../../../baked";
import { decodeBase64 } from "../../../hal/base64.kaluma";
import { once } from "../../../hal/lazy";
import { BuiltIn } from "../lettering";
import defer * as columns from "./built-in-columns.kaluma";
import type { Source } from "./source.kaluma";

const SPACE = 32;
const TILDE = 126;
const NO_BREAK_SPACE = 160;
const LAST_LATIN = 255;

export const builtInSource = (isProportional: boolean): Source => ({
  widest: BuiltIn.GlyphWidth,
  overhang: 0,
  firstAscii: SPACE,
  lastAscii: TILDE,
  reader: (cell, above) => {
    // The display's own glyphs are rows already, and serve as they are in cells of their size.
    const fits = !isProportional && !cell.overhang && cell.width <= 8 && cell.height == BuiltIn.CellHeight;
    const converter = once(() => columns.readerOf(isProportional, cell, above));
    return (point, repertoire) => {
      const isAscii = point <= TILDE;
      const index = point - (isAscii ? SPACE : NO_BREAK_SPACE);
      if (!fits || index < 0 || point > LAST_LATIN) return converter()(point, repertoire);
      const rows = decodeBase64(isAscii ? ASCII_ROWS : LATIN_ROWS, index * BuiltIn.CellHeight, BuiltIn.CellHeight)!;
      return [BuiltIn.CellWidth, rows];
    };
  },
});
