/** The bitmaps inside a TrueType or OpenType font: OpenType's EBLC and EBDT tables. Each size is a "strike". */
import { InputError } from "../../common/errors";
import type { Tables } from "./sfnt";
import { type Glyph, SOLID } from "./typeface";

/** Its methods take a glyph's index. */
export interface Strike {
  /** The em in pixels. */
  readonly size: number;
  /** Absent where the font leaves it blank. */
  readonly line?: { readonly ascent: number; readonly descent: number };
  has(index: number): boolean;
  advance(index: number): number;
  glyph(index: number): Glyph;
}

type Box = Omit<Glyph, "dots">;

interface Image {
  readonly format: number;
  readonly offset: number;
  /** Where all glyphs of a range share one. */
  readonly box?: Box;
}

const STRIKES = { count: 4, first: 8, size: 48 };
const STRIKE = { ranges: 0, rangeCount: 8, ascent: 16, descent: 17, height: 45, depth: 46 };
const RANGE_BYTES = 8;
const SMALL_METRICS = 5;
const BIG_METRICS = 8;
const MAX_GLYPHS = 0x10000;
/** By format: the bytes before an image's content, and what that is. */
const IMAGE_FORMATS: Readonly<Record<number, readonly [number, "padded rows" | "bits" | "parts"]>> = {
  1: [SMALL_METRICS, "padded rows"],
  2: [SMALL_METRICS, "bits"],
  5: [0, "bits"],
  6: [BIG_METRICS, "padded rows"],
  7: [BIG_METRICS, "bits"],
  8: [SMALL_METRICS + 1, "parts"],
  9: [BIG_METRICS, "parts"],
};
/** Bounds the work on a glyph that is made of itself. */
const MAX_PARTS = 64;

/** Small and big metrics begin alike. */
function readBox(bytes: Buffer, at: number): Box {
  const [height, width, advance] = [0, 1, 4].map((field) => bytes.readUInt8(at + field));
  return { advance, left: bytes.readInt8(at + 2), top: bytes.readInt8(at + 3), width, height };
}

/** Adds the images of one range of glyphs, which the subtable at `at` locates in one of five ways. */
function indexRange(index: Buffer, at: number, first: number, last: number, images: Map<number, Image>): void {
  const [layout, format, base] = [index.readUInt16BE(at), index.readUInt16BE(at + 2), index.readUInt32BE(at + 4)];
  const body = index.subarray(at + 8);
  if (layout === 2 || layout === 5) {
    const [size, box] = [body.readUInt32BE(0), readBox(body, 4)];
    const count = layout === 2 ? last - first + 1 : body.readUInt32BE(12);
    for (let step = 0; step < count; step++)
      images.set(layout === 2 ? first + step : body.readUInt16BE(16 + step * 2), {
        format,
        offset: base + step * size,
        box,
      });
    return;
  }
  const offsetAt = {
    1: (step: number) => body.readUInt32BE(step * 4),
    3: (step: number) => body.readUInt16BE(step * 2),
    4: (step: number) => body.readUInt16BE(6 + step * 4),
  }[layout];
  if (!offsetAt) throw new InputError(`the font's bitmaps have the unknown index format ${layout}`);
  const count = layout === 4 ? body.readUInt32BE(0) : last - first + 1;
  for (let step = 0; step < count; step++) {
    if (offsetAt(step + 1) > offsetAt(step))
      images.set(layout === 4 ? body.readUInt16BE(4 + step * 4) : first + step, {
        format,
        offset: base + offsetAt(step),
      });
  }
}

function indexImages(index: Buffer, strike: Buffer): Map<number, Image> {
  const images = new Map<number, Image>();
  const start = strike.readUInt32BE(STRIKE.ranges);
  let visited = 0;
  for (let range = 0; range < strike.readUInt32BE(STRIKE.rangeCount); range++) {
    const at = start + range * RANGE_BYTES;
    const [first, last] = [index.readUInt16BE(at), index.readUInt16BE(at + 2)];
    visited += Math.abs(last - first) + 1;
    if (visited > 2 * MAX_GLYPHS) throw new InputError("the font's bitmaps are damaged: their ranges overlap");
    indexRange(index, start + index.readUInt32BE(at + 4), first, last, images);
  }
  return images;
}

function readStrike(index: Buffer, data: Buffer, strike: Buffer): Strike {
  const depth = strike.readUInt8(STRIKE.depth);
  const full = 2 ** depth - 1;
  let indexed: Map<number, Image> | undefined;
  const images = (): Map<number, Image> => (indexed ??= indexImages(index, strike));
  const boxOf = ({ format, offset, box }: Image): Box => (format === 5 && box ? box : readBox(data, offset));

  function draw(glyphIndex: number, parts = { left: MAX_PARTS }): Glyph {
    const image = images().get(glyphIndex);
    if (!image || !IMAGE_FORMATS[image.format] || !parts.left--) throw new Error("its bitmap cannot be read");
    const [skipped, content] = IMAGE_FORMATS[image.format];
    const body = data.subarray(image.offset + skipped);
    const box = boxOf(image);
    const { width, height } = box;
    const dots = new Uint8Array(width * height);
    if (content === "parts") {
      for (let at = 2; at < 2 + body.readUInt16BE(0) * 4; at += 4) {
        const part = draw(body.readUInt16BE(at), parts);
        part.dots.forEach((dot, within) => {
          const x = body.readInt8(at + 2) + (within % part.width);
          const y = body.readInt8(at + 3) + Math.floor(within / part.width);
          if (x >= 0 && x < width) dots[y * width + x] |= dot;
        });
      }
    } else {
      const rowBits = content === "bits" ? width * depth : Math.ceil((width * depth) / 8) * 8;
      for (let dot = 0; dot < dots.length; dot++) {
        const bit = Math.floor(dot / width) * rowBits + (dot % width) * depth;
        dots[dot] = Math.round((((body.readUInt8(bit >> 3) >> (8 - depth - (bit & 7))) & full) * SOLID) / full);
      }
    }
    return { ...box, dots };
  }

  // Makers disagree on the sign of the descent.
  const line = { ascent: strike.readInt8(STRIKE.ascent), descent: Math.abs(strike.readInt8(STRIKE.descent)) };
  return {
    size: strike.readUInt8(STRIKE.height),
    line: line.ascent > 0 ? line : undefined,
    has: (glyphIndex) => images().has(glyphIndex),
    advance: (glyphIndex) => boxOf(images().get(glyphIndex)!).advance,
    glyph: (glyphIndex) => draw(glyphIndex),
  };
}

export function readStrikes(tables: Tables): Strike[] {
  const [index, data] = [tables.get("EBLC") ?? tables.get("bloc"), tables.get("EBDT") ?? tables.get("bdat")];
  if (!index || !data) return [];
  const strikes = [];
  for (let number = 0; number < index.readUInt32BE(STRIKES.count); number++) {
    const strike = index.subarray(STRIKES.first + number * STRIKES.size);
    if ([1, 2, 4, 8].includes(strike.readUInt8(STRIKE.depth))) strikes.push(readStrike(index, data, strike));
  }
  return strikes;
}
