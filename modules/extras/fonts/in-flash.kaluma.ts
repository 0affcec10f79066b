/** Reads a font that the bundler has laid out. One read finds a glyph, as the rows that the firmware draws. */
import defer * as base64 from "../../hal/base64.kaluma";
import { Header, Section } from "../../hal/font-layout";
import type { FlashText } from "../../hal/parts";
import type { Font, FontLayout } from "../../types/lcm-fonts";
import defer * as cells from "../shared/typesetter/cells.kaluma";
import type { Glyph, Source } from "../shared/typesetter/source.kaluma";

/** Reading a record makes enough garbage that the results of `atob` for records this short never fill the C heap. */
const SHORT_RECORD = 350;

const METRICS = 3;

export const sourceOf = (font: Font): Source => {
  const { sections, table } = font._layout as Required<FontLayout>;
  const text = font._layout!.text as FlashText;
  const sizeOf = (section: Section): number => sections[section + 1] - sections[section];
  const records = sections[Section.Records];
  const { slots, digits, width, overhang } = table;
  const height = font.height;
  const rowBytes = (width + 7) >> 3;
  const isSmooth = font.format > 1;
  const length = Header.Length + digits * font.format;
  const shifts = new Uint16Array(text.asciiCodes!(sections[Section.Shifts], sizeOf(Section.Shifts)).buffer);
  const buckets = shifts.length;
  const decode = length > SHORT_RECORD ? (digits: string) => base64.decodeBase64(digits, 0, rowBytes * height)! : atob;

  const read = (point: number): Glyph | undefined => {
    const record = text.substr(
      records + ((((point / buckets) | 0) + shifts[point % buckets]) % slots) * length,
      length,
    );
    const header = parseInt(record, Header.Radix);
    if (header >> 8 != point) return undefined;
    const bitmap = decode(record.substr(Header.Length, digits));
    return [header & 255, bitmap, isSmooth ? decode(record.substr(-digits)) : undefined];
  };
  return {
    widest: table.widest,
    overhang,
    firstAscii: table.firstAscii,
    lastAscii: table.lastAscii,
    isSmooth,
    preload: ({ glyphs, bitmap, first }) => {
      const slot = table.firstAscii - first;
      const decodeAll = (section: Section): Uint8Array => atob(text.substr(sections[section], sizeOf(section)));
      if (!sizeOf(Section.AsciiRows)) return;
      glyphs!.set(decodeAll(Section.AsciiMetrics), slot * METRICS);
      bitmap.set(decodeAll(Section.AsciiRows), slot * rowBytes * height);
    },
    has: (point) => !!read(point),
    reader: (cell, above) =>
      (cell.width + 7) >> 3 == rowBytes && cell.height == height && cell.overhang == overhang
        ? read
        : cells.recast(read, { width, height, overhang }, cell, above),
  };
};
