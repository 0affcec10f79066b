/** Reads a font that the program holds as a literal, or has made itself. @startup */
import { fail } from "../../extension";
import { decodeBase64 } from "../../hal/base64.kaluma";
import type { Font } from "../../types/lcm-fonts";
import { cellMaker } from "../shared/typesetter/cells.kaluma";
import type { Source } from "../shared/typesetter/source.kaluma";
import { checkData, checkWidth } from "./checks";

const SPACE = 32;
const TILDE = 126;

/** A binary search in rising codes. It gives 0 where there is none. */
const lastAsciiOf = (codes: Font["codes"]): number => {
  let count = 0;
  for (let step = 64; step; step >>= 1) if (codes[count + step - 1] <= TILDE) count += step;
  return codes[count - 1] || 0;
};

export const sourceOf = (font: Font): Source => {
  const { codes, widths, height, marks = [] } = font;
  const pages = (height + 7) >> 3;
  const starts = new (widths.length > 255 ? Uint32Array : Uint16Array)(widths.length);
  const total = widths.reduce((start, width, index) => (starts[index] = start) + width, 0);
  const widest = Math.max.apply(null, widths as number[]);
  if (total !== (total | 0) || Math.min.apply(null, widths as number[]) < 0) widths.forEach(checkWidth);
  checkWidth(widest);
  checkData(font, total * pages);
  const offsets: Record<number, number> = {};
  let overhang = 0;
  for (let at = 0; at < marks.length; at += 2) {
    const offset = (offsets[marks[at]] = marks[at + 1]);
    overhang = Math.max(overhang, -offset, offset + (widths[codes.indexOf(marks[at])] || 0));
  }
  const isSmooth = font.format > 1;
  return {
    widest,
    overhang,
    firstAscii: Math.max(codes[0], SPACE),
    lastAscii: lastAsciiOf(codes),
    isSmooth,
    has: (point) => codes.indexOf(point) >= 0,
    reader: (cell, above) => {
      const maker = cellMaker(cell, above);
      return (point) => {
        const index = codes.indexOf(point);
        if (index < 0) return undefined;
        const width = widths[index];
        const rowsOf = (base64: string): Uint8Array => {
          const bytes =
            decodeBase64(base64, starts[index] * pages, width * pages) || fail("the font's data is damaged");
          return maker.addPages(bytes, width, height, offsets[point] || 0).finish();
        };
        return [point in offsets ? 0 : width, rowsOf(font.data), isSmooth ? rowsOf(font.lowBits!) : undefined];
      };
    },
  };
};
