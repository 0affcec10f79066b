/** Glyphs that are drawn over their neighbour, and do not move the pen. */
import type { Cell } from "./build";
import { checkCell, glyphName, type Typeface } from "./typeface";

const COMBINING = /[\p{Mn}\p{Me}]/u;
/** These ties span the letters on both sides of the pen. */
const DOUBLE_DIACRITICS = { first: 0x35c, last: 0x362 };
const TYPICAL_LETTER = "o".charCodeAt(0);

/** The `marks` of a font module: each one's code, and where its cell starts from the pen. */
export function marksOf(face: Typeface, cells: readonly Cell[], codes: readonly number[]): number[] {
  const letter = [TYPICAL_LETTER, ...face.codes].find((code) => face.codes.has(code) && face.advance(code) > 0);
  // Some bitmap fonts state no advance at all, and leave it to the ink.
  if (letter === undefined) return [];
  return cells.flatMap(({ glyph: { advance }, width, shift }, index) => {
    const code = codes[index];
    const combines = COMBINING.test(String.fromCodePoint(code));
    if (!width || (advance && !combines)) return [];
    // A fixed-width font gives its combining marks an advance, and expects them to be struck over the cell before.
    const drawnAt = 0 - shift - advance;
    // A font that places its marks by anchors may draw them anywhere. Those are centred over a typical letter.
    const isTie = code >= DOUBLE_DIACRITICS.first && code <= DOUBLE_DIACRITICS.last;
    const missesItsLetter = combines && !isTie && drawnAt + width / 2 >= 0;
    const offset = missesItsLetter ? -Math.round((face.advance(letter) + width) / 2) : drawnAt;
    checkCell(glyphName(code), offset);
    return [code, offset];
  });
}
