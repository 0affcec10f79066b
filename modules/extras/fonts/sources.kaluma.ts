/** Reads single glyphs from font modules and from the built-in font. */
import type { Font } from "../../types/lcm-fonts";
import { latinColumns } from "../shared/latin";
import { CELL_HEIGHT, CELL_WIDTH, GLYPH_WIDTH, type Lettering } from "../shared/lettering";
import { bytesAt } from "../shared/packed";
import { checkData, checkWidth, type Member } from "./font-list";

export interface Glyph {
  readonly advance: number;
  /** Pages of the high bits and of the low bits, which are the same in a font of two levels. */
  readonly planes: readonly Uint8Array[];
  readonly columns: number;
  readonly height: number;
  readonly above: number;
}

export interface Source {
  readonly widest: number;
  /** The highest code of ASCII that it has. */
  readonly lastAscii: number;
  glyphOf(point: number, shared: Lettering): Glyph | undefined;
}

export const SPACE = 32;
const TILDE = 126;
const DIGIT = /\d/;
/** Of a blank glyph in the proportional built-in font. */
const BLANK_WIDTH = 3;

const builtInSource = ({ proportional, above }: Member): Source => ({
  widest: GLYPH_WIDTH,
  lastAscii: TILDE,
  glyphOf: (point, shared) => {
    const bytes = (shared.moreColumns || latinColumns)(point);
    if (!bytes) return undefined;
    let first = 0;
    let end = GLYPH_WIDTH;
    // Digits keep one width, so that a number that changes stays in place.
    if (proportional && !DIGIT.test(String.fromCharCode(point))) {
      while (end && !bytes[end - 1]) end--;
      while (first < end && !bytes[first]) first++;
    }
    const columns = end - first;
    const page = bytes.subarray(first);
    const advance = end ? columns + CELL_WIDTH - GLYPH_WIDTH : BLANK_WIDTH;
    return { advance, planes: [page, page], columns, height: CELL_HEIGHT, above };
  },
});

const moduleSource = (font: Font, above: number): Source => {
  const { codes, widths, height } = font;
  const pages = (height + 7) >> 3;
  const planes = [font.data, font.format > 1 ? font.lowBits! : font.data];
  const starts = new Uint32Array(widths.length);
  let widest = 1;
  let lastAscii = SPACE;
  const total = widths.reduce((start, width, index) => {
    if (width !== (width & 255) || width > widest) widest = checkWidth(width);
    if (codes[index] <= TILDE && codes[index] > lastAscii) lastAscii = codes[index];
    return (starts[index] = start) + width;
  }, 0);
  checkData(font, total * pages);
  return {
    widest,
    lastAscii,
    glyphOf: (point) => {
      const index = codes.indexOf(point);
      if (index < 0) return undefined;
      const columns = widths[index];
      const high = bytesAt(planes[0], starts[index] * pages, columns * pages);
      const low = font.format > 1 ? bytesAt(planes[1], starts[index] * pages, columns * pages) : high;
      return { advance: columns, planes: [high, low], columns, height, above };
    },
  };
};

export const sourceOf = (member: Member): Source =>
  member.font ? moduleSource(member.font, member.above) : builtInSource(member);
