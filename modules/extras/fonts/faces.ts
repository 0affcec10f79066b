/** Turns font modules and the built-in font into faces. */
import { FONT_COLUMNS } from "../../baked";
import { fail } from "../../extension";
import type { Image } from "../../types/display";
import type { Font } from "../../types/lcm-fonts";
import { pointOf } from "../shared/encoding";
import { CELL_WIDTH, type Face, GLYPH_WIDTH, type Lettering } from "../shared/lettering";
import { memo } from "../shared/memo";
import { bytesAt } from "../shared/packed";
import { enlarge } from "./scaling";
import { twoLevels } from "../shared/stamps";

const QUESTION_MARK = 63;
const SPACE = 32;
const LARGEST_CELL = 255;
const KNOWN_ADVANCES = 96;
/** Of a blank glyph in the proportional built-in font. */
const BLANK_WIDTH = 3;

/** Gives a glyph's width and the way to its pages, or nothing where the font lacks it. */
export type Source = (point: number) => [width: number, pages: () => Uint8Array] | undefined;

/** FONT_COLUMNS holds 32 to 126 and 160 to 255. */
const builtInIndex = (point: number): number =>
  point < 127 ? point - SPACE : point >= 160 && point < 256 ? point - 65 : -1;

export const builtInSource =
  (shared: Lettering, proportional: boolean): Source =>
  (point) => {
    const index = builtInIndex(point);
    const columns =
      index >= 0
        ? bytesAt(FONT_COLUMNS, index * GLYPH_WIDTH, GLYPH_WIDTH)
        : shared.moreColumns && shared.moreColumns(point);
    if (!columns) return undefined;
    let first = 0;
    let end = GLYPH_WIDTH;
    // Digits keep one width, so that a number that changes stays in place.
    if (proportional && !(point >= 48 && point <= 57)) {
      while (end && !columns[end - 1]) end--;
      while (first < end && !columns[first]) first++;
    }
    const cell = new Uint8Array(end ? end - first + CELL_WIDTH - GLYPH_WIDTH : BLANK_WIDTH);
    if (end) cell.set(columns.subarray(first, end));
    return [cell.length, () => cell];
  };

export const moduleSource = (font: Font): Source => {
  const widths = font.widths;
  const isSize = (size: number): boolean => size === (size & LARGEST_CELL);
  if (font.format != 1 || !font.codes || !widths || typeof font.data != "string")
    fail('setFont takes a font module of format 1, "proportional" or nothing');
  if (!(isSize(font.height) && font.height && widths.length && widths.length == font.codes.length))
    fail("the font needs a height, and a width for each code");
  const pages = (font.height + 7) >> 3;
  const starts = new Uint32Array(widths.length + 1);
  widths.forEach(
    (width, index) =>
      (starts[index + 1] = starts[index] + (isSize(width) ? width * pages : fail("the font has a width of " + width))),
  );
  const size = starts[widths.length];
  if (font.data.length < Math.ceil(size / 3) * 4) fail("the font needs " + size + " bytes of data");
  return (point) => {
    const index = font.codes.indexOf(point);
    return index < 0 ? undefined : [widths[index], () => bytesAt(font.data, starts[index], widths[index] * pages)];
  };
};

/** A character that the font lacks becomes a look-alike, else a question mark, else a gap. */
export const createFace = (shared: Lettering, source: Source, height: number, scale: number, serial: number): Face => {
  const glyphOf = (character: string): NonNullable<ReturnType<Source>> => {
    let glyph: ReturnType<Source>;
    let point: number | undefined = pointOf(character);
    while (point && !(glyph = source(point)) && point != SPACE) point = shared.lookAlike && shared.lookAlike(point);
    const gap = (height + 1) >> 1;
    return glyph || (point != SPACE && source(QUESTION_MARK)) || [gap, () => new Uint8Array(gap * ((height + 7) >> 3))];
  };
  const imageOf = (character: string): Image => {
    const glyph = glyphOf(character);
    const width = glyph[0];
    return twoLevels(width * scale, height * scale, width ? enlarge(glyph[1](), width, scale) : new Uint8Array(1));
  };
  const createAdvances = (): Face["advanceOf"] => memo(KNOWN_ADVANCES, (character) => glyphOf(character)[0] * scale);
  // lcm-unicode may come later, and changes what a missing character becomes.
  const plainAdvance = createAdvances();
  const unicodeAdvance = createAdvances();
  return {
    serial,
    lineHeight: height * scale,
    imageOf,
    advanceOf: (character) => (shared.lookAlike ? unicodeAdvance : plainAdvance)(character),
  };
};
