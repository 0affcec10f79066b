/** TrueType and OpenType fonts: their outlines, and their bitmaps where they have some for the size. */
import { type Font, parse, type Path, type PathCommand } from "opentype.js";
import { InputError } from "../../common/errors";
import { rasterise } from "./raster";
import { hasOutlines, parserInput, type Tables } from "./sfnt";
import { readStrikes, type Strike } from "./strikes";
import { DEFAULT_SIZE, type Extent, glyphName, LAST_CODE_POINT, type Typeface } from "./typeface";
import { chooseWeight, outlinesAt } from "./variable";

const LARGEST_HINT_PIXELS = 2;
/** The tip of an outline may be too fine to leave ink in its outermost pixels. */
const FAINT_TIP = 1;

export interface OutlineOptions {
  /** The em in pixels, as in CSS. */
  readonly size?: number;
  /** Whether a TrueType font's own instructions fit it to the grid. They do by default. */
  readonly hinting?: boolean;
  /** Whether its bitmaps for that size come before its outlines. They do by default. */
  readonly bitmaps?: boolean;
  /** A variable font's weight, as in CSS. */
  readonly weight?: number;
}

/** The outlines of a font's glyphs, by index. */
export interface Outlines {
  /** In the font's units. */
  advance(index: number): number;
  /** In the font's units, with y growing upwards. */
  design(index: number): readonly PathCommand[];
  /** In pixels, with y growing downwards. */
  scaled(index: number, size: number): readonly PathCommand[];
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

/** Of a variable font, those of its default weight. opentype.js may have chosen another by itself. */
function ownOutlines(font: Font, hinting: boolean): Outlines {
  const { variation } = font as { variation?: { set(axes: object): void; getDefaultCoordinates(): object } };
  variation?.set(variation.getDefaultCoordinates());
  return {
    advance: (index) => font.glyphs.get(index).advanceWidth ?? 0,
    design: (index) => font.glyphs.get(index).path.commands,
    scaled(index, size) {
      const glyph = font.glyphs.get(index);
      const [hinted, plain] = [hinting, false].map((on) => glyph.getPath(0, 0, size, { hinting: on } as object, font));
      return (isFaithful(hinted, plain) ? hinted : plain).commands;
    },
  };
}

/** Only the ends of curves count, since their control points may lie outside the ink. */
function outlineExtent(design: readonly PathCommand[], scale: number): Extent {
  let [left, right, lowest, highest] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const command of design) {
    if (command.type === "Z" || command.type === "M") continue;
    left = Math.min(left, command.x);
    right = Math.max(right, command.x);
    lowest = Math.min(lowest, command.y);
    highest = Math.max(highest, command.y);
  }
  const [first, last] = [Math.ceil(-highest * scale) + FAINT_TIP, Math.floor(-lowest * scale) - 1 - FAINT_TIP];
  const width = Math.max(0, Math.floor((right - left) * scale) - FAINT_TIP);
  return { width, rows: first <= last ? [first, last] : undefined };
}

function chooseStrike(tables: Tables, { size, bitmaps = true }: OutlineOptions): Strike | undefined {
  const isScalable = hasOutlines(tables);
  const strikes = bitmaps ? readStrikes(tables) : [];
  const strike = strikes.find((candidate) => candidate.size === (size ?? DEFAULT_SIZE));
  if (strike || isScalable) return strike;
  if (strikes.length === 1 && size === undefined) return strikes[0];
  if (!strikes.length)
    throw new InputError(`the font has no outlines${bitmaps ? " and no bitmaps in one colour" : ""}`);
  const sizes = [...new Set(strikes.map((candidate) => candidate.size))].join(", ");
  throw new InputError(`the font has only bitmaps, and none of size ${size ?? DEFAULT_SIZE}; --size can be ${sizes}`);
}

export async function readOutlineFont(tables: Tables, options: OutlineOptions): Promise<Typeface> {
  const strike = reading("the font", () => chooseStrike(tables, options));
  const font = reading("the font", () => parse(parserInput(tables), { lowMemory: true }));
  const { size = strike?.size ?? DEFAULT_SIZE, hinting = true } = options;
  const { weight, isDefault, notes } = chooseWeight(font.tables.fvar?.axes, options.weight);
  // Only TrueType outlines have hints, and opentype.js runs them for the default weight alone.
  const outlines =
    weight === undefined || (isDefault && tables.has("glyf"))
      ? ownOutlines(font, hinting)
      : await outlinesAt(tables, weight);
  return reading("the font", () => {
    const indexes = font.tables.cmap.glyphIndexMap as Record<number, number>;
    const pixels = (units: number): number => Math.round((units * size) / font.unitsPerEm);
    const ascent = pixels(font.ascender);
    const isScalable = hasOutlines(tables);
    const hasBitmap = (code: number): boolean => strike?.has(indexes[code]) ?? false;
    const ofGlyph = <T>(code: number, read: (index: number, name: string) => T): T => {
      const name = glyphName(code);
      return reading(name, () => read(indexes[code], name));
    };
    return {
      ...(strike?.line ?? { ascent, descent: Math.max(pixels(Math.abs(font.descender)), 1 - ascent) }),
      notes,
      // Glyph 0 is the box that stands for a missing character.
      codes: new Set(
        Object.keys(indexes)
          .map(Number)
          .filter((code) => indexes[code] && code <= LAST_CODE_POINT && (isScalable || hasBitmap(code))),
      ),
      advance: (code) =>
        ofGlyph(code, (index) => (hasBitmap(code) ? strike!.advance(index) : pixels(outlines.advance(index)))),
      ink: (code) =>
        hasBitmap(code)
          ? { width: 0 }
          : ofGlyph(code, (index) => outlineExtent(outlines.design(index), size / font.unitsPerEm)),
      glyph: (code) =>
        ofGlyph(code, (index, name) =>
          hasBitmap(code)
            ? strike!.glyph(index)
            : rasterise(name, outlines.scaled(index, size), pixels(outlines.advance(index))),
        ),
    };
  });
}
