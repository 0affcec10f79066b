/** Small font files, built byte by byte as the X11, OpenType and WOFF specifications lay them out. */
import { deflateSync } from "node:zlib";

export const big = (size: number, ...values: number[]) =>
  Buffer.from(
    values.flatMap((value) => Array.from({ length: size }, (_, at) => (value >> (8 * (size - 1 - at))) & 255)),
  );
const little = (size: number, ...values: number[]) => Buffer.concat(values.map((value) => big(size, value).reverse()));
const join = (...parts: (Buffer | string)[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const offsetsOf = (parts: Buffer[], start = 0) =>
  parts.map((_, at) => start + Buffer.concat(parts.slice(0, at)).length);
export const packBits = (bits: string) =>
  Buffer.from(
    bits.match(/.{1,8}/g)!.map((byte) => parseInt(byte.replace(/\./g, "0").replace(/#/g, "1").padEnd(8, "0"), 2)),
  );

/** One glyph that stands on the baseline, one pixel from the pen. */
export function pcf(
  code: number,
  rows: string[],
  { bigEndian = true, leftBitHighest = true, unit = 1, padding = 4, short = true, charset = ["ISO10646", "1"] } = {},
) {
  const ints = bigEndian ? big : little;
  const format = Math.log2(padding) | (+bigEndian << 2) | (+leftBitHighest << 3) | (Math.log2(unit) << 4);
  const strings = ["CHARSET_REGISTRY", charset[0], "CHARSET_ENCODING", charset[1]].map((text) =>
    Buffer.from(`${text}\0`),
  );
  const at = offsetsOf(strings);
  const property = (index: number) => join(ints(4, at[index]), ints(1, 1), ints(4, at[index + 1]));
  const width = rows[0].length;
  const box = [1, 1 + width, 2 + width, rows.length, 0];
  const words = rows.flatMap((row) =>
    row.padEnd(Math.ceil(width / 8 / padding) * padding * 8, ".").match(new RegExp(`.{${unit * 8}}`, "g"))!,
  );
  const bitmap = join(
    ...words.map((word) => {
      const bytes = packBits(leftBitHighest ? word : [...word].reverse().join(""));
      return bigEndian ? bytes : bytes.reverse();
    }),
  );
  const tables: [number, number, Buffer][] = [
    [1, format, join(ints(4, 2), property(0), property(2), ints(2, 0), ints(4, join(...strings).length), ...strings)],
    short
      ? [4, format | 0x100, join(ints(2, 1), ints(1, ...box.map((value) => value + 128)))]
      : [4, format, join(ints(4, 1), ints(2, ...box, 0))],
    [8, format, join(ints(4, 1, 0, ...Array(4).fill(bitmap.length)), bitmap)],
    [32, format, ints(2, code & 255, code & 255, code >> 8, code >> 8, 0, 0)],
    [2, format, ints(4, 0, 0, rows.length, 1)],
  ];
  const bodies = tables.map(([, format, body]) => join(little(4, format), body));
  const offsets = offsetsOf(bodies, 8 + 16 * tables.length);
  const contents = tables.map(([type, format], index) => little(4, type, format, bodies[index].length, offsets[index]));
  return join("\x01fcp", little(4, tables.length), ...contents, ...bodies);
}

export type Tables = Record<string, Buffer>;

export function tablesOf(file: Buffer): Tables {
  return Object.fromEntries(
    Array.from({ length: file.readUInt16BE(4) }, (_, index) => {
      const [offset, length] = [20, 24].map((field) => file.readUInt32BE(field + index * 16));
      return [file.toString("latin1", 12 + index * 16, 16 + index * 16), file.subarray(offset, offset + length)];
    }),
  );
}

/** `start` is where it will stand in a collection. */
export function sfnt(tables: Tables, start = 0) {
  const [tags, bodies] = [Object.keys(tables), Object.values(tables)];
  const offsets = offsetsOf(bodies, start + 12 + 16 * tags.length);
  const records = tags.map((tag, at) => join(tag, big(4, 0, offsets[at], bodies[at].length)));
  return join("OTTO", big(2, tags.length, 0, 0, 0), ...records, ...bodies);
}

export function collection(first: Tables, second: Tables) {
  const secondStart = 20 + sfnt(first).length;
  return join("ttcf", big(4, 0x10000, 2, 20, secondStart), sfnt(first, 20), sfnt(second, secondStart));
}

export function woff(tables: Tables) {
  const [tags, bodies] = [Object.keys(tables), Object.values(tables)];
  const packed = bodies.map((body) => (deflateSync(body).length < body.length ? deflateSync(body) : body));
  const offsets = offsetsOf(packed, 44 + 20 * tags.length);
  const rest = join(
    ...tags.map((tag, at) => join(tag, big(4, offsets[at], packed[at].length, bodies[at].length, 0))),
    ...packed,
  );
  return join(
    "wOFFOTTO",
    big(4, 44 + rest.length),
    big(2, tags.length, 0),
    big(4, sfnt(tables).length),
    Buffer.alloc(24),
    rest,
  );
}

/** A range of one glyph: its index format, its image format and its image. `shared` are the big metrics of formats 2 and 5. */
export type Bitmap = { glyph: number; index: number; format: number; image: Buffer; shared?: Buffer };

/** One strike with an ascent of 4 and a descent of 1. */
export function strike(size: number, bitmaps: Bitmap[], depth = 1): Tables {
  const starts = offsetsOf(
    bitmaps.map(({ image }) => image),
    4,
  );
  const subtables = bitmaps.map(({ glyph, index, format, image: { length }, shared }, at) => {
    const body = {
      1: () => big(4, 0, length),
      2: () => join(big(4, length), shared!),
      3: () => big(2, 0, length),
      4: () => join(big(4, 1), big(2, glyph, 0, 0, length)),
      5: () => join(big(4, length), shared!, big(4, 1), big(2, glyph)),
    }[index]!();
    return join(big(2, index, format), big(4, starts[at]), body);
  });
  const offsets = offsetsOf(subtables, 8 * bitmaps.length);
  const ranges = bitmaps.map(({ glyph }, at) => join(big(2, glyph, glyph), big(4, offsets[at])));
  const record = join(big(4, 56, 0, bitmaps.length, 0), big(1, 4, -1), Buffer.alloc(26), big(1, size, size, depth, 1));
  return {
    EBLC: join(big(4, 0x20000, 1), record, ...ranges, ...subtables),
    EBDT: join(big(4, 0x20000), ...bitmaps.map(({ image }) => image)),
  };
}

/**
 * Turns the tables of a font of three glyphs into a variable TrueType font with weights from 100, its default, to 900.
 * Glyph 1 is a stem, 100 units wide and 400 high, which widens by 400 units over that range, as its advance does.
 * Glyph 2 is two such stems, 200 units apart, of which the second moves right by as much.
 */
export function variable(tables: Tables): Tables {
  const ON_CURVE = 1;
  const stem = join(big(2, 1, 0, 0, 100, 400, 3, 0), Buffer.alloc(4, ON_CURVE), big(2, 0, 0, 100, 0, 0, 400, 0, -400));
  const [WORD_OFFSETS, MORE] = [0x03, 0x20];
  const pair = big(2, -1, 0, 0, 300, 400, WORD_OFFSETS | MORE, 1, 0, 0, WORD_OFFSETS, 1, 200, 0);
  /** One tuple that peaks at the heaviest weight and moves all points, the four phantom ones last, along x. */
  const variation = (...deltas: number[]) => {
    const [WORDS, ZEROS, PEAK_AND_POINTS] = [0x40, 0x80, 0xa000];
    const data = join(big(1, 0, WORDS | (deltas.length - 1)), big(2, ...deltas), big(1, ZEROS | (deltas.length - 1)));
    return join(big(2, 1, 10, data.length, PEAK_AND_POINTS, 0x4000), data);
  };
  const variations = [variation(0, 0, 400, 400, 0, 400, 0, 0), variation(0, 400, 0, 800, 0, 0)];
  const halves = (parts: Buffer[]) => big(2, 0, ...offsetsOf([...parts, Buffer.alloc(0)]).map((offset) => offset / 2));
  const even = variations.map((part) => Buffer.concat([part], part.length + (part.length % 2)));
  return {
    ...Object.fromEntries(Object.entries(tables).filter(([tag]) => tag !== "CFF ")),
    glyf: join(stem, pair),
    loca: halves([stem, pair]),
    fvar: join(big(2, 1, 0, 16, 2, 1, 20, 0, 8), "wght", big(4, 100 << 16, 100 << 16, 900 << 16), big(2, 0, 256)),
    gvar: join(big(2, 1, 0, 1, 0), big(4, 28), big(2, 3, 0), big(4, 28), halves(even), ...even),
  };
}
