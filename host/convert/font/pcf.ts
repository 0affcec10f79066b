/** X11's Portable Compiled Format: a BDF font as binary tables. */
import { InputError } from "../../common/errors";
import { byUnicode } from "./charset";
import { checkCell, type Glyph, glyphName, SOLID, type Typeface, withinBounds } from "./typeface";

export const PCF_SIGNATURE = "\x01fcp";

const CONTENTS = { count: 4, first: 8, size: 16, offset: 12 };
const TYPES = { properties: 0x01, accelerators: 0x02, metrics: 0x04, bitmaps: 0x08, encodings: 0x20, bdf: 0x100 };
const FORMAT = { rowPadding: 0x03, bigEndian: 0x04, leftBitHighest: 0x08, unit: 0x30, shortMetrics: 0x100 };
const ACCELERATOR_FLAG_BYTES = 8;
const BITMAP_SIZE_FIELDS = 4;
const SHORT_METRIC_ZERO = 0x80;
const NO_GLYPH = 0xffff;

/** Reads one table from front to back, in its own byte order. */
class Table {
  readonly format: number;

  constructor(
    private readonly bytes: Buffer,
    private at: number,
  ) {
    this.format = bytes.readUInt32LE(at);
    this.at += 4;
  }

  take(length: number): Buffer {
    if (length < 0 || this.at + length > this.bytes.length) throw new RangeError();
    return this.bytes.subarray(this.at, (this.at += length));
  }

  signed(size: number): number {
    const at = (this.at += size) - size;
    return this.format & FORMAT.bigEndian ? this.bytes.readIntBE(at, size) : this.bytes.readIntLE(at, size);
  }

  unsigned(size: 1 | 2): number {
    return this.signed(size) & (256 ** size - 1);
  }

  list<T>(count: number, read: () => T): T[] {
    if (count < 0 || count > this.bytes.length - this.at) throw new RangeError();
    return Array.from({ length: count }, read);
  }
}

type Box = Omit<Glyph, "dots">;

function readProperties(table: Table): Map<string, string> {
  const entries = table.list(table.signed(4), () => ({
    name: table.signed(4),
    isText: table.unsigned(1),
    value: table.signed(4),
  }));
  table.take(-entries.length & 3);
  const strings = table.take(table.signed(4));
  const textAt = (offset: number): string => strings.toString("latin1", offset, strings.indexOf(0, offset));
  return new Map(entries.map(({ name, isText, value }) => [textAt(name), isText ? textAt(value) : String(value)]));
}

function readBoxes(table: Table): Box[] {
  const isShort = table.format & FORMAT.shortMetrics;
  const next = (): number => (isShort ? table.unsigned(1) - SHORT_METRIC_ZERO : table.signed(2));
  return table.list(isShort ? table.unsigned(2) : table.signed(4), () => {
    const [left, right, advance, top, descent] = [next(), next(), next(), next(), next()];
    if (!isShort) table.take(2);
    return { advance, left, top, width: Math.max(0, right - left), height: Math.max(0, top + descent) };
  });
}

/** Each code's index among the glyphs. */
function readEncodings(table: Table): Map<number, number> {
  const [firstLow, lastLow, firstHigh, lastHigh] = table.list(5, () => table.unsigned(2));
  const indexes = new Map<number, number>();
  for (let high = firstHigh; high <= lastHigh; high++) {
    for (let low = firstLow; low <= lastLow; low++) {
      const index = table.unsigned(2);
      if (index !== NO_GLYPH) indexes.set(high * 256 + low, index);
    }
  }
  return indexes;
}

function bitmapReader(table: Table): (index: number, box: Box) => Uint8Array {
  const { format } = table;
  const offsets = table.list(table.signed(4), () => table.signed(4));
  const bytes = table.take(table.list(BITMAP_SIZE_FIELDS, () => table.signed(4))[format & FORMAT.rowPadding]);
  const padding = 1 << (format & FORMAT.rowPadding);
  const leftBitHighest = Boolean(format & FORMAT.leftBitHighest);
  // Where the bit order differs from the byte order, the bytes of each unit are reversed.
  const swap = leftBitHighest === Boolean(format & FORMAT.bigEndian) ? 0 : (1 << ((format & FORMAT.unit) >> 4)) - 1;
  return (index, { width, height }) => {
    const stride = Math.ceil(width / 8 / padding) * padding;
    return new Uint8Array(width * height).map((_, dot) => {
      const x = dot % width;
      const byte = bytes.readUInt8((offsets[index] + Math.floor(dot / width) * stride + (x >> 3)) ^ swap);
      return ((byte >> (leftBitHighest ? 7 - (x & 7) : x & 7)) & 1) * SOLID;
    });
  };
}

export function readPcf(bytes: Buffer): Typeface {
  return withinBounds("the font", () => {
    const offsets = new Map<number, number>();
    for (let index = 0; index < bytes.readUInt32LE(CONTENTS.count); index++) {
      const at = CONTENTS.first + index * CONTENTS.size;
      offsets.set(bytes.readUInt32LE(at), bytes.readUInt32LE(at + CONTENTS.offset));
    }
    const table = (name: keyof typeof TYPES): Table => {
      if (!offsets.has(TYPES[name])) throw new InputError(`the font is damaged: it has no table of ${name}`);
      return new Table(bytes, offsets.get(TYPES[name])!);
    };
    const properties = readProperties(table("properties"));
    const boxes = readBoxes(table("metrics"));
    const readDots = bitmapReader(table("bitmaps"));
    const encodings = readEncodings(table("encodings"));
    const accelerators = table(offsets.has(TYPES.bdf) ? "bdf" : "accelerators");
    accelerators.take(ACCELERATOR_FLAG_BYTES);
    if ([...encodings.values()].some((index) => index >= boxes.length)) throw new RangeError();
    const indexes = byUnicode(encodings, properties.get("CHARSET_REGISTRY"), properties.get("CHARSET_ENCODING"));
    return {
      ascent: accelerators.signed(4),
      descent: accelerators.signed(4),
      codes: new Set(indexes.keys()),
      advance: (code) => boxes[indexes.get(code)!].advance,
      glyph(code) {
        const index = indexes.get(code)!;
        const box = boxes[index];
        checkCell(glyphName(code), ...Object.values(box));
        return { ...box, dots: withinBounds(glyphName(code), () => readDots(index, box)) };
      },
    };
  });
}
