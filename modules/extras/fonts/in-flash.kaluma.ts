/** Reads a font that the bundler has laid out. One read finds a glyph, as the rows that the firmware draws. */
import { Records } from "../../hal/font-layout";
import type { Font } from "../../types/lcm-fonts";
import defer * as packed from "../shared/packed";
import defer * as cells from "../shared/typesetter/cells.kaluma";
import type { Glyph, Source } from "../shared/typesetter/source.kaluma";

/** `atob` takes this many from the C stack, and keeps the result in the C heap. */
const MOST_DIGITS = 1024;

export const sourceOf = (font: Font): Source => {
  const table = font._layout!.table!;
  const { records, slots, digits, width, overhang } = table;
  const height = font.height;
  const rowBytes = (width + 7) >> 3;
  const isSmooth = font.format > 1;
  const length = Records.HeaderDigits + digits * font.format;
  const shifts = table.shifts.substr(0, table.shifts.length);
  const buckets = shifts.length / Records.ShiftDigits;
  const decode = digits > MOST_DIGITS ? (text: string) => packed.bytesAt(text, 0, rowBytes * height).slice() : atob;

  const read = (point: number): Glyph | undefined => {
    const shift = parseInt(shifts.substr((point % buckets) * Records.ShiftDigits, Records.ShiftDigits), Records.Radix);
    const record = records.substr(((((point / buckets) | 0) + shift) % slots) * length, length);
    const header = parseInt(record.substr(0, Records.HeaderDigits), Records.Radix);
    if (header >> 8 != point) return undefined;
    const bitmap = decode(record.substr(Records.HeaderDigits, digits));
    return [header & 255, bitmap, isSmooth ? decode(record.substr(-digits)) : undefined];
  };
  return {
    widest: table.widest,
    overhang,
    firstAscii: table.firstAscii,
    lastAscii: table.lastAscii,
    isSmooth,
    has: (point) => !!read(point),
    reader: (cell, above) =>
      (cell.width + 7) >> 3 == rowBytes && cell.height == height && cell.overhang == overhang
        ? read
        : cells.recast(read, { width, height, overhang }, cell, above),
  };
};
