/**
 * Which codes of a firmware font a typeface uses.
 *
 * The firmware draws one glyph for each byte of a text's UTF-8. So the fonts' share of ASCII keeps its own codes, and
 * any other character is given a free code, first below that share and then above it. When none is left, all are freed.
 * A code from `ASCII_END` up to `PAIRS_END` takes two bytes: `LEAD`, whose glyph is blank, and then the code itself.
 */
import { fail } from "../../../extension";
import type { Cell, Source } from "./source.kaluma";

export interface Codes {
  readonly cell: Cell;
  /** The bytes of one glyph. */
  readonly size: number;
  /** The first code, the first and the last of the share of ASCII, and one more than the last code. */
  readonly first: number;
  readonly lowest: number;
  readonly last: number;
  readonly end: number;
  /** The source of a regular expression for any character that lacks a code of its own. */
  readonly pattern: string;
  /** How many such characters can have codes at once. */
  readonly capacity: number;
}

export const QUESTION_MARK = 63;
export const ASCII_END = 0x80;
const PAIRS_END = 0xc0;
export const LEAD = 0xc2;
const WIDEST_CELL = 255;
/** The codes from 14 to 31: the firmware keeps 10 and 13 for itself. */
const MOST_SPARES = 18;
const SPARE_BYTES = 400;
/** Glyphs that need more for their share of ASCII take longer to draw than to encode, so they get no codes of their own. */
const ASCII_BYTES = 6000;
const BITMAP_BYTES = 12000;

export const planCodes = (sources: readonly Source[], height: number): Codes => {
  const { min, max } = Math;
  let overhang = 0;
  let widest = 1;
  let lowest = QUESTION_MARK;
  let last = 0;
  sources.forEach((source) => {
    overhang = max(overhang, source.overhang);
    widest = max(widest, source.widest);
    lowest = min(lowest, source.firstAscii);
    last = max(last, source.lastAscii);
  });
  const width = overhang + max(widest, overhang);
  if (width > WIDEST_CELL) fail("a mark needs a cell of " + width + " columns");
  const size = ((width + 7) >> 3) * height;
  if (last < lowest || (last - lowest) * size > ASCII_BYTES) last = lowest;
  const spares = max(2, min((SPARE_BYTES / size) | 0, MOST_SPARES));
  const first = lowest - spares;
  const affordable = first + ((BITMAP_BYTES / size) | 0);
  const end = affordable > LEAD ? PAIRS_END : max(last + 1, min(affordable, ASCII_END));
  const pattern = "[^\\x" + lowest.toString(16) + "-\\x" + last.toString(16) + "]";
  return {
    cell: { width, height, overhang },
    size,
    first,
    lowest,
    last,
    end,
    pattern,
    capacity: spares + end - last - 1,
  };
};
