/**
 * A glyph cache in the form of a firmware font. A glyph is loaded when it is first drawn or measured.
 *
 * The firmware draws one glyph for each byte of a text's UTF-8. So the fonts' share of ASCII keeps its own codes, and
 * any other character is given a free code, first below that share and then above it. When none is left, all are freed.
 * A code from `ASCII_END` up to `PAIRS_END` takes two bytes: `LEAD`, whose glyph is blank, and then the code itself.
 */
import { type ContextSurface, type DotStages, fail, type Repertoire } from "../../../extension";
import { keep } from "../../../hal/cache";
import type { Cell, Glyph, Source } from "./source.kaluma";
import type { Line, Typeface } from "./types";

export interface ContextTypeface extends Typeface {
  /** It is replaced as the cache grows. Of anti-aliased glyphs it has the high bits. */
  font: Kaluma.Font;
  readonly isSmooth: boolean;
  /** Ink may lie as far as its overhang beyond either end of a text. */
  readonly cell: Cell;
  /** The share of ASCII that keeps its own codes. */
  readonly firstAscii: number;
  readonly lastAscii: number;
  /** Finds a character that lacks a code of its own. */
  readonly foreign: RegExp;
  /** The most characters that `encode` takes. */
  readonly capacity: number;
  hasGlyph(point: number): boolean;
  /** The codes for a run, which hold until the next call. A text that must first be decoded or cut into lines has none. */
  encode(run: string, stages: DotStages): string | undefined;
  /** Loads the glyphs that the codes still lack, and gives their width. */
  widthOf(codes: string, user: { readonly stages: DotStages; readonly surface: ContextSurface }): number;
  /** A character that no font has becomes a look-alike, else a question mark, else a gap. */
  find(point: number, repertoire?: Repertoire): Glyph;
}

const SPACE = 32;
const QUESTION_MARK = 63;
const ASCII_END = 0x80;
const PAIRS_END = 0xc0;
const LEAD = 0xc2;
const WIDEST_CELL = 255;
/** The codes from 14 to 31: the firmware keeps 10 and 13 for itself. */
const MOST_SPARES = 18;
const SPARE_BYTES = 400;
/** Glyphs that need more for their share of ASCII take longer to draw than to encode, so they get no codes of their own. */
const ASCII_BYTES = 6000;
const BITMAP_BYTES = 12000;
/** What a typeface takes besides its bitmap: so much by itself, and as much again for each font. */
const OTHER_BYTES = 1000;
/** The firmware's table has a width, a height and an advance for each glyph. Here a height marks one that is not loaded. */
const METRICS = 3;
/** Three ones, in base64. */
const NOT_LOADED = "AQEB";

const ruler = new (require("graphics").BufferedGraphicsContext)(1, 8, { bpp: 1, rotation: 0 });

const grown = (bytes: Uint8Array, size: number): Uint8Array => {
  const larger = new Uint8Array(size);
  larger.set(bytes);
  return larger;
};

export const createTypeface = (sources: readonly Source[], { height, baseline, above }: Line): ContextTypeface => {
  const { min, max } = Math;
  let overhang = 0;
  let widest = 1;
  let lowest = QUESTION_MARK;
  let last = 0;
  sources.forEach((source) => {
    overhang = max(overhang, source.overhang);
    widest = max(widest, source.widest);
    lowest = min(lowest, source.firstAscii);
    last = max(last, source.lastAscii);
  });
  const width = overhang + max(widest, overhang);
  if (width > WIDEST_CELL) fail("a mark needs a cell of " + width + " columns");
  const size = ((width + 7) >> 3) * height;
  if (last < lowest || (last - lowest) * size > ASCII_BYTES) last = lowest;
  const spares = max(2, min((SPARE_BYTES / size) | 0, MOST_SPARES));
  const first = lowest - spares;
  const affordable = first + ((BITMAP_BYTES / size) | 0);
  const end = affordable > LEAD ? PAIRS_END : max(last + 1, min(affordable, ASCII_END));
  const cell = { width, height, overhang };
  const readers = sources.map((source, index) => source.reader(cell, above[index]));
  const pattern = "[^\\x" + lowest.toString(16) + "-\\x" + last.toString(16) + "]";
  const allForeign = new RegExp(pattern, "gu");
  let glyphs: Uint8Array = atob(NOT_LOADED.repeat(last + 1 - first));
  let bitmap: Uint8Array = new Uint8Array(0);
  let known: Record<string, string> = {};
  /** The character of each slot that is not its own code. */
  const points: number[] = [];
  let nextFree = first;
  // A text is often measured just before it is drawn.
  let lastRun: string | undefined;
  let lastCodes: string | undefined;
  let hadRepertoire = false;

  const allocate = (count: number): void => {
    glyphs = grown(glyphs, count * METRICS);
    bitmap = grown(bitmap, count * size);
    typeface.font = { bitmap, glyphs, first, width, height } as Kaluma.Font;
    typeface.bytes = bitmap.length + OTHER_BYTES * (1 + sources.length);
    keep(typeface);
  };
  const find: ContextTypeface["find"] = (point, repertoire) => {
    for (let index = 0; index < readers.length; index++) {
      const glyph = readers[index](point, repertoire);
      if (glyph) return glyph;
    }
    if (point == SPACE || point == QUESTION_MARK) return [(height + 1) >> 1, new Uint8Array(size)];
    return find((repertoire && repertoire.lookAlike(point)) || QUESTION_MARK, repertoire);
  };
  const freeCodes = (): void => {
    known = {};
    nextFree = first;
    lastRun = undefined;
  };

  const encode: ContextTypeface["encode"] = (run, stages) => {
    let isPlain = true;
    let isFull = false;
    const add = (character: string): string => {
      const decode = stages.decode;
      if (character == "\n" || character == "\r" || (decode && decode(character, typeface.hasGlyph) != character))
        isPlain = false;
      if (nextFree == lowest) nextFree = last + 1;
      isFull = nextFree == end;
      if (isFull || !isPlain) return "";
      const slot = nextFree - first;
      if (slot * METRICS >= glyphs.length)
        allocate((nextFree < ASCII_END ? min(nextFree + spares, end, ASCII_END) : LEAD + 1) - first);
      points[slot] = character.codePointAt(0)!;
      glyphs[slot * METRICS + 1] = 1;
      return (known[character] = String.fromCharCode(nextFree++));
    };
    // The stand-ins change once lcm-unicode is there.
    if (hadRepertoire == !stages.repertoire) {
      hadRepertoire = !hadRepertoire;
      freeCodes();
    }
    if (run === lastRun) return lastCodes;
    const codes = run.replace(allForeign, (character) => known[character] || add(character));
    if (!isPlain) return undefined;
    if (isFull) {
      freeCodes();
      return encode(run, stages);
    }
    lastRun = run;
    return (lastCodes = codes);
  };

  const typeface = {
    height,
    baseline,
    cell,
    isSmooth: sources.some((source) => source.isSmooth),
    firstAscii: lowest,
    lastAscii: last,
    find,
    foreign: new RegExp(pattern),
    capacity: spares + end - last - 1,
    hasGlyph: (point) => sources.some((source) => !!source.has && source.has(point)),
    encode,
    widthOf: (codes, user) => {
      user.surface.useFont(ruler, typeface.font);
      const extent = ruler.measureText(codes);
      if (!extent.height) return extent.width;
      for (let at = 0; at < codes.length; at++) {
        const slot = codes.charCodeAt(at) - first;
        const entry = slot * METRICS;
        if (!glyphs[entry + 1]) continue;
        const glyph = find(slot < spares || slot + first > last ? points[slot] : slot + first, user.stages.repertoire);
        bitmap.set(glyph[1], slot * size);
        glyphs[entry] = glyphs[entry + 2] = glyph[0];
        glyphs[entry + 1] = 0;
      }
      return ruler.measureText(codes).width;
    },
    drop: () => {},
  } as ContextTypeface;
  allocate(last + 1 - first);
  const only = sources[0];
  if (!sources[1] && only.preload && last == only.lastAscii) only.preload(typeface.font);
  return typeface;
};
