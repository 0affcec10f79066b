/** A glyph cache in the form of a firmware font. A glyph is loaded when it is first drawn or measured. */
import { type ContextSurface, type DotStages } from "../../../extension";
import { keep } from "../../../hal/cache";
import defer * as planning from "./codes.kaluma";
import { ASCII_END, LEAD } from "./codes.kaluma";
import defer * as finding from "./finder.kaluma";
import type { Finder } from "./finder.kaluma";
import type { Cell, Source } from "./source.kaluma";
import type { Line, Typeface } from "./types";

export interface ContextTypeface extends Typeface, Finder {
  /** It is replaced as the cache grows. Of anti-aliased glyphs it has the high bits. */
  font: Kaluma.Font;
  /** The same with the low bits, once `keepLowBits` has been called. */
  lowFont?: Kaluma.Font;
  /** Ink may lie as far as its overhang beyond either end of a text. */
  readonly cell: Cell;
  /** The share of ASCII that keeps its own codes. */
  readonly firstAscii: number;
  readonly lastAscii: number;
  /** Finds a character that lacks a code of its own. */
  readonly foreign: RegExp;
  /** The most characters that `encode` takes. */
  readonly capacity: number;
  /** Empties the cache, which from then on holds both bits of each glyph. */
  keepLowBits(): void;
  /** The codes for a run, which hold until the next call. A text that must first be decoded or cut into lines has none. */
  encode(run: string, stages: DotStages): string | undefined;
  /** Loads the glyphs that the codes still lack, and gives their width. */
  widthOf(codes: string, user: { readonly stages: DotStages; readonly surface: ContextSurface }): number;
}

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
  const { cell, size, first, lowest, last, end, pattern, capacity } = planning.planCodes(sources, height);
  const spares = lowest - first;
  const allForeign = new RegExp(pattern, "gu");
  let glyphs: Uint8Array;
  /** The high bits, and perhaps the low ones. */
  let planes: Uint8Array[];
  let known: Record<string, string>;
  /** The character of each slot that is not its own code. */
  const points: number[] = [];
  let nextFree: number;
  // A text is often measured just before it is drawn.
  let lastRun: string | undefined;
  let lastCodes: string | undefined;
  let hadRepertoire = false;

  const allocate = (count: number): void => {
    glyphs = grown(glyphs, count * METRICS);
    planes = planes.map((plane) => grown(plane, count * size));
    const fonts = planes.map((bitmap) => ({ bitmap, glyphs, first, width: cell.width, height }) as Kaluma.Font);
    typeface.font = fonts[0];
    typeface.lowFont = fonts[1];
    typeface.bytes = planes.length * count * size + OTHER_BYTES * (1 + sources.length);
    keep(typeface);
  };
  const freeCodes = (): void => {
    known = {};
    nextFree = first;
    lastRun = undefined;
  };
  const empty = (planeCount: number): void => {
    glyphs = atob(NOT_LOADED.repeat(last + 1 - first));
    planes = Array(planeCount).fill([]);
    freeCodes();
    allocate(last + 1 - first);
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
        allocate((nextFree < ASCII_END ? Math.min(nextFree + spares, end, ASCII_END) : LEAD + 1) - first);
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
    firstAscii: lowest,
    lastAscii: last,
    foreign: new RegExp(pattern),
    capacity,
    keepLowBits: () => empty(2),
    encode,
    widthOf: (codes, user) => {
      user.surface.useFont(ruler, typeface.font);
      const extent = ruler.measureText(codes);
      if (!extent.height) return extent.width;
      for (let at = 0; at < codes.length; at++) {
        const slot = codes.charCodeAt(at) - first;
        const entry = slot * METRICS;
        if (!glyphs[entry + 1]) continue;
        const glyph = typeface.find(
          slot < spares || slot + first > last ? points[slot] : slot + first,
          user.stages.repertoire,
        );
        planes[0].set(glyph[1], slot * size);
        if (planes[1]) planes[1].set(glyph[2] || glyph[1], slot * size);
        glyphs[entry] = glyphs[entry + 2] = glyph[0];
        glyphs[entry + 1] = 0;
      }
      return ruler.measureText(codes).width;
    },
    drop: () => {},
  } as Partial<ContextTypeface> as ContextTypeface;
  Object.assign(typeface, finding.finderOf(sources, cell, above));
  empty(1);
  const only = sources[0];
  if (!sources[1] && only.preload && last == only.lastAscii) only.preload(typeface.font);
  return typeface;
};
