/** TrueType and OpenType fonts, also inside WOFF. */
import { type Font, parse, type Path } from "opentype.js";
import { InputError } from "../../sim/errors";
import { rasterise } from "./raster";
import { codeName, type Glyph, LAST_CODE_POINT, type Typeface } from "./typeface";

const SFNT_SIGNATURES = ["\0\x01\0\0", "true", "OTTO"];
const WOFF_SIGNATURE = "wOFF";
const TABLE_RECORD = { first: 12, size: 16, offset: 8, length: 12 };
const LARGEST_HINT_PIXELS = 2.5;

export interface OutlineOptions {
  /** The em in pixels, as in CSS. */
  readonly size: number;
  /** Whether a TrueType font's own instructions fit it to the grid. They do by default. */
  readonly hinting?: boolean;
}

function signature(bytes: Buffer): string {
  return bytes.toString("latin1", 0, 4);
}

export function isOutlineFont(bytes: Buffer): boolean {
  return [...SFNT_SIGNATURES, WOFF_SIGNATURE].includes(signature(bytes));
}

/** opentype.js reads glyphs on demand, so it may not notice that the end is gone. */
function isCutShort(bytes: Buffer): boolean {
  const { first, size, offset, length } = TABLE_RECORD;
  if (bytes.length < first) return true;
  if (signature(bytes) === WOFF_SIGNATURE) return bytes.readUInt32BE(8) > bytes.length;
  const records = Array.from({ length: bytes.readUInt16BE(4) }, (_, index) => first + index * size);
  return records.some((at) => at + size > bytes.length || bytes.readUInt32BE(at + offset) + bytes.readUInt32BE(at + length) > bytes.length);
}

/** opentype.js prints about features that it skips, and about hints that fail before it falls back to the plain outline. */
function reading<T>(what: string, read: () => T): T {
  const { log, warn } = console;
  console.log = console.warn = () => {};
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`${what} is damaged or unsupported: ${(error as Error).message}`);
  } finally {
    Object.assign(console, { log, warn });
  }
}

/** Hints move points by about a pixel. Beyond that, opentype.js has misread them. */
function isFaithful(hinted: Path, plain: Path): boolean {
  const [a, b] = [hinted.getBoundingBox(), plain.getBoundingBox()];
  return (["x1", "y1", "x2", "y2"] as const).every((side) => Math.abs(a[side] - b[side]) <= LARGEST_HINT_PIXELS);
}

function readGlyph(font: Font, index: number, name: string, { size, hinting = true }: OutlineOptions): Glyph {
  const glyph = font.glyphs.get(index);
  const [hinted, plain] = [hinting, false].map((on) => glyph.getPath(0, 0, size, { hinting: on } as object, font));
  const { commands } = isFaithful(hinted, plain) ? hinted : plain;
  return rasterise(name, commands, Math.round(((glyph.advanceWidth ?? 0) * size) / font.unitsPerEm));
}

export function readOutlineFont(bytes: Buffer, options: OutlineOptions): Typeface {
  if (isCutShort(bytes)) throw new InputError("the font is cut short");
  return reading("the font", () => {
    const font = parse(new Uint8Array(bytes).buffer);
    const indexes = font.tables.cmap.glyphIndexMap as Record<number, number>;
    const pixels = (units: number): number => Math.round((units * options.size) / font.unitsPerEm);
    const ascent = pixels(font.ascender);
    return {
      ascent,
      descent: Math.max(pixels(Math.abs(font.descender)), 1 - ascent),
      // Glyph 0 is the box that stands for a missing character.
      codes: new Set(Object.keys(indexes).map(Number).filter((code) => indexes[code] && code <= LAST_CODE_POINT)),
      glyph(code) {
        const name = `the glyph of ${codeName(code)}`;
        return reading(name, () => readGlyph(font, indexes[code], name, options));
      },
    };
  });
}
