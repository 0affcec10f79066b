/** TrueType and OpenType fonts, also inside WOFF. */
import { type Font, parse, type Path } from "opentype.js";
import { InputError } from "../../common/errors";
import { rasterise } from "./raster";
import { checkedFont } from "./sfnt";
import { codeName, type Glyph, LAST_CODE_POINT, type Typeface } from "./typeface";

const LARGEST_HINT_PIXELS = 2;

export interface OutlineOptions {
  /** The em in pixels, as in CSS. */
  readonly size: number;
  /** Whether a TrueType font's own instructions fit it to the grid. They do by default. */
  readonly hinting?: boolean;
}

/** opentype.js prints about features that it skips, and about hints that fail before it falls back to the plain outline. */
function reading<T>(what: string, read: () => T): T {
  const { log, warn } = console;
  console.log = console.warn = () => {};
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`${what} is damaged or unsupported: ${(error as Error).message}`);
  } finally {
    Object.assign(console, { log, warn });
  }
}

/** Hints move points by about a pixel. Beyond that, opentype.js has misread them. */
function isFaithful(hinted: Path, plain: Path): boolean {
  const [a, b] = [hinted, plain].map(({ commands }) => commands.filter((command) => command.type !== "Z"));
  const staysNear = (points: typeof a, others: typeof a): boolean =>
    points.every(({ x, y }) =>
      others.some(
        (other) => Math.abs(other.x - x) <= LARGEST_HINT_PIXELS && Math.abs(other.y - y) <= LARGEST_HINT_PIXELS,
      ),
    );
  return staysNear(a, b) && staysNear(b, a);
}

function readGlyph(font: Font, index: number, name: string, { size, hinting = true }: OutlineOptions): Glyph {
  const glyph = font.glyphs.get(index);
  const [hinted, plain] = [hinting, false].map((on) => glyph.getPath(0, 0, size, { hinting: on } as object, font));
  const { commands } = isFaithful(hinted, plain) ? hinted : plain;
  return rasterise(name, commands, Math.round(((glyph.advanceWidth ?? 0) * size) / font.unitsPerEm));
}

export function readOutlineFont(bytes: Buffer, options: OutlineOptions): Typeface {
  return reading("the font", () => {
    const font = parse(checkedFont(bytes));
    const indexes = font.tables.cmap.glyphIndexMap as Record<number, number>;
    const pixels = (units: number): number => Math.round((units * options.size) / font.unitsPerEm);
    const ascent = pixels(font.ascender);
    return {
      ascent,
      descent: Math.max(pixels(Math.abs(font.descender)), 1 - ascent),
      // Glyph 0 is the box that stands for a missing character.
      codes: new Set(
        Object.keys(indexes)
          .map(Number)
          .filter((code) => indexes[code] && code <= LAST_CODE_POINT),
      ),
      glyph(code) {
        const name = `the glyph of ${codeName(code)}`;
        return reading(name, () => readGlyph(font, indexes[code], name, options));
      },
    };
  });
}
