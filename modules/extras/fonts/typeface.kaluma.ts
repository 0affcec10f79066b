/**
 * Fonts as the firmware draws them. Each glyph is converted once, when it is first needed.
 *
 * The firmware reads text as UTF-8, so only the codes below 128 reach a glyph. A bitmap therefore has three kinds of slot:
 * spare ones for the codes just below the space, then one for each code of ASCII, and then a store for all other glyphs,
 * from which `spell` copies those of a run into the spare slots.
 */
import type { FontChoice } from "../../types/lcm-fonts";
import type { Lettering } from "../shared/lettering";
import { createContext, rowMaker } from "./cell-rows.kaluma";
import { lineUp } from "./font-list";
import { useFont } from "./shared-font.kaluma";
import { type Glyph, sourceOf, SPACE } from "./sources.kaluma";

export interface Typeface {
  readonly height: number;
  /** Finds a character that has no code of its own. */
  readonly foreign: RegExp;
  /** The most characters that `spell` takes. */
  readonly spares: number;
  /** Of the high bits, and with four levels also of the low bits. These change as the store grows. */
  readonly planeFonts: Kaluma.Font[];
  hasGlyph(point: number, shared: Lettering): boolean;
  /** The codes for a run of characters. They hold until the next call. */
  spell(run: string, shared: Lettering): string;
  /** Converts whatever glyphs the codes still lack, and gives their width. */
  widthOf(codes: string, shared: Lettering): number;
}

const QUESTION_MARK = 63;
/** Stands for the blank cell that a font without a question mark shows. */
const GAP = -1;
/** The codes from 14 to 31: the firmware keeps 10 and 13 for itself. */
const MOST_SPARES = 18;
const SPARE_BYTES = 600;
/** Larger glyphs than these allow take longer to draw than to copy, so they all go to the store. */
const ASCII_BYTES = 6000;
/** The store starts again beyond this, which is several times what the largest glass can show. */
const STORE_BYTES = 16000;
/** The firmware's table has a width, a height and an advance for each glyph. Here a height marks one to convert. */
const METRICS = 3;

let ruler: Kaluma.Context;

const grown = (bytes: Uint8Array, size: number): Uint8Array => {
  const larger = new Uint8Array(size);
  larger.set(bytes);
  return larger;
};

export const prepare = (choices: readonly FontChoice[]): Typeface => {
  const [members, height] = lineUp(choices);
  const sources = members.map(sourceOf);
  const width = Math.max(...sources.map((source) => source.widest));
  const size = ((width + 7) >> 3) * height;
  const rowsOf = rowMaker(size / height, height);
  const spares = Math.max(2, Math.min(Math.floor(SPARE_BYTES / size), MOST_SPARES));
  const first = SPACE - spares;
  const lastAscii = Math.max(...sources.map((source) => source.lastAscii));
  const last = (lastAscii - first) * size > ASCII_BYTES ? SPACE : lastAscii;
  const storeStart = last + 1 - first;
  const pattern = "[^ -\\x" + last.toString(16) + "]";
  const allForeign = new RegExp(pattern, "gu");
  const planeCount = members.some(({ font }) => font && font.format > 1) ? 2 : 1;
  const planeFonts: Kaluma.Font[] = [];
  let metrics: Uint8Array = new Uint8Array(storeStart * METRICS).fill(1);
  let slots: Record<number, number> = {};
  let storeEnd = storeStart;

  const allocate = (count: number): void => {
    const glyphs = (metrics = grown(metrics, count * METRICS));
    for (let plane = 0; plane < planeCount; plane++) {
      const old = planeFonts[plane];
      const bitmap = old ? grown(old.bitmap, count * size) : new Uint8Array(count * size);
      planeFonts[plane] = { bitmap, glyphs, first, width, height, advanceX: 0, advanceY: 0 };
    }
  };
  const copy = (to: number, from: number): void => {
    for (let plane = 0; plane < planeCount; plane++)
      planeFonts[plane].bitmap.copyWithin(to * size, from * size, from * size + size);
    metrics.copyWithin(to * METRICS, from * METRICS, from * METRICS + METRICS);
  };
  const glyphOf = (point: number, shared: Lettering): Glyph | undefined => {
    for (const source of sources) {
      const glyph = source.glyphOf(point, shared);
      if (glyph) return glyph;
    }
  };
  const storeSlot = (): number => {
    if ((storeEnd - storeStart) * size > STORE_BYTES) {
      storeEnd = storeStart;
      slots = {};
    }
    if (storeEnd * METRICS == metrics.length) allocate(storeEnd + spares);
    return storeEnd++;
  };
  /** A character that no font has becomes a look-alike, else a question mark, else a gap. */
  const convert = (point: number, shared: Lettering): number => {
    const glyph = point == GAP ? undefined : glyphOf(point, shared);
    if (!glyph && point != GAP) {
      const plainer = point == SPACE || point == QUESTION_MARK ? GAP : shared.lookAlike && shared.lookAlike(point);
      return slots[plainer || QUESTION_MARK] || convert(plainer || QUESTION_MARK, shared);
    }
    const slot = point >= SPACE && point <= last ? point - first : storeSlot();
    const advance = glyph ? glyph.advance : (height + 1) >> 1;
    for (let plane = 0; plane < planeCount; plane++)
      planeFonts[plane].bitmap.set(glyph ? rowsOf(glyph, plane) : new Uint8Array(size), slot * size);
    metrics.set([advance, 0, advance], slot * METRICS);
    return (slots[point] = slot);
  };
  const widthOf: Typeface["widthOf"] = (codes, shared) => {
    useFont(ruler, planeFonts[0]);
    const extent = ruler.measureText(codes);
    if (!extent.height) return extent.width;
    for (const code of codes) {
      const slot = code.charCodeAt(0) - first;
      if (metrics[slot * METRICS + 1]) copy(slot, convert(slot + first, shared));
    }
    return widthOf(codes, shared);
  };

  ruler = ruler || createContext(1, 8, 0);
  allocate(storeStart);
  return {
    height,
    spares,
    planeFonts,
    widthOf,
    foreign: new RegExp(pattern),
    hasGlyph: (point, shared) => !!glyphOf(point, shared),
    spell: (run, shared) => {
      let spare = 0;
      return run.replace(allForeign, (character) => {
        const point = character.codePointAt(0)!;
        copy(spare, slots[point] || convert(point, shared));
        return String.fromCharCode(first + spare++);
      });
    },
  };
};
