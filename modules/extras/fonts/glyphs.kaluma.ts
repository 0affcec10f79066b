/** Reads single glyphs from font modules and from the built-in font, and turns them into the rows of a firmware font. */
import type { DotStages } from "../../extension";
import type { Font } from "../../types/lcm-fonts";
import { latinColumns } from "../shared/latin";
import { BuiltIn } from "../shared/lettering";
import { checkData, checkWidth, type Member } from "./font-list";

export interface Glyph {
  readonly advance: number;
  readonly columns: number;
  /** Its pages begin at `start` in the buffer of `data`. */
  readonly data: Uint8Array;
  readonly start: number;
}

export interface Source {
  readonly widest: number;
  readonly height: number;
  readonly above: number;
  /** The lowest and the highest code of ASCII that it may have. */
  readonly firstAscii: number;
  readonly lastAscii: number;
  glyphOf(point: number, shared: DotStages): Glyph | undefined;
}

export const SPACE = 32;
const TILDE = 126;
const ZERO = 48;
const NINE = 57;
/** Of a blank glyph in the proportional built-in font. */
const BLANK_WIDTH = 3;
const MIRRORED = { flipX: true };

const builtInSource = ({ proportional, above }: Member): Source => ({
  widest: BuiltIn.GlyphWidth,
  height: BuiltIn.CellHeight,
  above,
  firstAscii: SPACE,
  lastAscii: TILDE,
  glyphOf: (point, shared) => {
    const data = (shared.repertoire ? shared.repertoire.columnsOf : latinColumns)(point);
    if (!data) return undefined;
    let first = 0;
    let end = BuiltIn.GlyphWidth;
    // Digits keep one width, so that a number that changes stays in place.
    if (proportional && (point < ZERO || point > NINE)) {
      while (end && !data[end - 1]) end--;
      while (first < end && !data[first]) first++;
    }
    const advance = end ? end - first + BuiltIn.CellWidth - BuiltIn.GlyphWidth : BLANK_WIDTH;
    return { advance, columns: end - first, data, start: data.byteOffset + first };
  },
});

/** A binary search in rising codes. It gives 0 where there is none. */
const lastAsciiOf = (codes: Font["codes"]): number => {
  let count = 0;
  for (let step = 64; step; step >>= 1) if (codes[count + step - 1] <= TILDE) count += step;
  return codes[count - 1] || 0;
};

const moduleSource = (font: Font, base64: string, above: number): Source => {
  const { codes, widths, height } = font;
  const pages = (height + 7) >> 3;
  const starts = new (widths.length > 255 ? Uint32Array : Uint16Array)(widths.length);
  const total = widths.reduce((start, width, index) => (starts[index] = start) + width, 0);
  const widest = Math.max.apply(null, widths as number[]);
  if (total !== (total | 0) || Math.min.apply(null, widths as number[]) < 0) widths.forEach(checkWidth);
  checkWidth(widest);
  checkData(font, total * pages);
  return {
    widest,
    height,
    above,
    firstAscii: Math.max(codes[0], SPACE),
    lastAscii: lastAsciiOf(codes),
    glyphOf: (point) => {
      const index = codes.indexOf(point);
      if (index < 0) return undefined;
      // Four digits of base64 hold three bytes.
      const columns = widths[index];
      const offset = starts[index] * pages;
      const start = offset % 3;
      const digits = base64.substr(((offset - start) / 3) * 4, (((start + columns * pages + 2) / 3) | 0) * 4);
      return { advance: columns, columns, data: atob(digits), start };
    },
  };
};

/** With `lowBits`, an anti-aliased font gives the low bits of its coverage. In any other font both bits are the same. */
export const sourceOf = (member: Member, lowBits: boolean): Source => {
  const font = member.font;
  if (!font) return builtInSource(member);
  return moduleSource(font, lowBits && font.format > 1 ? font.lowBits! : font.data, member.above);
};

export const createContext = (width: number, height: number, rotation: number): Kaluma.Context =>
  new (require("graphics").BufferedGraphicsContext)(width, height, { bpp: 1, rotation });

/** For cells of this size, with the firmware's own `drawBitmap`. The function that it gives always returns the same buffer. */
export const rowMaker = (rowBytes: number, height: number): ((glyph: Glyph, source: Source) => Uint8Array) => {
  const isNarrow = rowBytes == 1;
  // This gets a byte for each row of the first eight columns, then of the next eight. Upside down, one such band is the result.
  const bands = createContext(height, rowBytes * 8, isNarrow ? 2 : 0);
  // Drawing each band as one long row of this context puts the bytes of a glyph's row side by side.
  const rows = createContext(rowBytes, height * 8, 3);
  const bandRows = { width: height * 8, height: rowBytes, data: bands.buffer };
  const page = { width: 8, height: 0, data: bands.buffer };
  return ({ columns, data, start }, source) => {
    page.data = data;
    bands.fillScreen(0);
    // A bitmap starts where its buffer does, so what lies before a page goes above the context. A mirrored bitmap lands
    // one pixel further on.
    for (let row = 0; columns && row < source.height; row += 8, start += columns) {
      page.height = start + columns;
      if (isNarrow) bands.drawBitmap(height - 8 - source.above - row, -start, page);
      else bands.drawBitmap(source.above + row - 1, -start, page, MIRRORED);
    }
    if (isNarrow) return bands.buffer;
    rows.fillScreen(0);
    rows.drawBitmap(-1, 0, bandRows, MIRRORED);
    return rows.buffer;
  };
};
