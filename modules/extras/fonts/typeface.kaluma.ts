/**
 * Fonts as the firmware draws them. Each glyph is converted once, when it is first needed.
 *
 * The firmware reads text as UTF-8, so only the codes below 128 reach a glyph. The bitmap therefore has three kinds of slot:
 * spare ones for the codes just below the fonts' first, then one for each of their codes of ASCII, and then a store for all
 * other glyphs, from which `spell` copies those of a run into the spare slots.
 */
import type { FontChoice } from "../../types/lcm-fonts";
import type { Lettering } from "../shared/lettering";
import { glyphTest, lineUp, type Member } from "./font-list";
import { createContext, rowMaker, sourceOf, SPACE } from "./glyphs.kaluma";
import { useFont } from "./shared-font.kaluma";

export interface Typeface {
  /** It changes as the store grows. */
  font: Kaluma.Font;
  /** Finds a character that has no code of its own. */
  readonly foreign: RegExp;
  /** The most characters that `spell` takes. */
  readonly spares: number;
  /** Where a font is anti-aliased: this has the high bits of the coverage, and that gives the low bits. */
  lowPlane?: () => Typeface;
  hasGlyph(point: number): boolean;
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
const SPARE_BYTES = 400;
/** Larger glyphs than these allow take longer to draw than to copy, so they all go to the store. */
const ASCII_BYTES = 6000;
/** The store starts again beyond this, which is several times what the largest glass can show. */
const STORE_BYTES = 16000;
/** The firmware's table has a width, a height and an advance for each glyph. Here a height marks one to convert. */
const METRICS = 3;
/** Three ones, in base64. */
const UNCONVERTED = "AQEB";

let ruler: Kaluma.Context;

const grown = (bytes: Uint8Array, size: number): Uint8Array => {
  const larger = new Uint8Array(size);
  larger.set(bytes);
  return larger;
};

const createTypeface = (members: readonly Member[], height: number, lowBits: boolean): Typeface => {
  const { min, max } = Math;
  const sources = members.map((member) => sourceOf(member, lowBits));
  const width = sources.reduce((widest, source) => max(widest, source.widest), 1);
  const size = ((width + 7) >> 3) * height;
  const rowsOf = rowMaker(size / height, height);
  const spares = max(2, min((SPARE_BYTES / size) | 0, MOST_SPARES));
  const lowest = sources.reduce((code, source) => min(code, source.firstAscii), QUESTION_MARK);
  const highest = sources.reduce((code, source) => max(code, source.lastAscii), lowest);
  const last = (highest - lowest) * size > ASCII_BYTES ? lowest : highest;
  const first = lowest - spares;
  const storeStart = last + 1 - first;
  const pattern = "[^\\x" + lowest.toString(16) + "-\\x" + last.toString(16) + "]";
  const allForeign = new RegExp(pattern, "gu");
  const codeOf = String.fromCharCode;
  let glyphs: Uint8Array = atob(UNCONVERTED.repeat(storeStart));
  let bitmap: Uint8Array = new Uint8Array(0);
  let slots: Record<number, number> = {};
  let storeEnd = storeStart;
  // A text is mostly measured just before it is drawn.
  let lastRun = "";
  let lastCodes = "";
  let lastLookAlike: Lettering["lookAlike"];

  const allocate = (count: number): Kaluma.Font => {
    glyphs = grown(glyphs, count * METRICS);
    bitmap = grown(bitmap, count * size);
    return { bitmap, glyphs, first, width, height, advanceX: 0, advanceY: 0 };
  };
  const copy = (to: number, from: number): void => {
    bitmap.copyWithin(to * size, from * size, from * size + size);
    glyphs[to * METRICS] = glyphs[to * METRICS + 2] = glyphs[from * METRICS];
    glyphs[to * METRICS + 1] = 0;
  };
  const keep = (point: number, advance: number, rows: Uint8Array): number => {
    if ((storeEnd - storeStart) * size > STORE_BYTES) {
      storeEnd = storeStart;
      slots = {};
    }
    const slot = point >= lowest && point <= last ? point - first : storeEnd++;
    if (slot * size == bitmap.length) typeface.font = allocate(slot + spares);
    bitmap.set(rows, slot * size);
    glyphs[slot * METRICS] = advance;
    return (slots[point] = slot);
  };
  /** A character that no font has becomes a look-alike, else a question mark, else a gap. */
  const convert = (point: number, shared: Lettering): number => {
    if (point == GAP) return keep(GAP, (height + 1) >> 1, new Uint8Array(size));
    for (let index = 0; index < sources.length; index++) {
      const glyph = sources[index].glyphOf(point, shared);
      if (glyph) return keep(point, glyph.advance, rowsOf(glyph, sources[index]));
    }
    const isLastResort = point == SPACE || point == QUESTION_MARK;
    const standIn = isLastResort ? GAP : (shared.lookAlike && shared.lookAlike(point)) || QUESTION_MARK;
    return slots[standIn] || convert(standIn, shared);
  };

  const typeface: Typeface = {
    font: allocate(storeStart),
    foreign: new RegExp(pattern),
    spares,
    hasGlyph: glyphTest(members),
    spell: (run, shared) => {
      let spare = 0;
      if (run === lastRun && shared.lookAlike == lastLookAlike) return lastCodes;
      lastCodes = run.replace(allForeign, (character) => {
        const point = character.codePointAt(0)!;
        copy(spare, slots[point] || convert(point, shared));
        return codeOf(first + spare++);
      });
      lastRun = run;
      lastLookAlike = shared.lookAlike;
      return lastCodes;
    },
    widthOf: (codes, shared) => {
      useFont(ruler, typeface.font);
      const extent = ruler.measureText(codes);
      if (!extent.height) return extent.width;
      for (let at = 0; at < codes.length; at++) {
        const code = codes.charCodeAt(at);
        if (glyphs[(code - first) * METRICS + 1]) copy(code - first, slots[code] || convert(code, shared));
      }
      return typeface.widthOf(codes, shared);
    },
  };
  return typeface;
};

export const prepare = (choices: readonly FontChoice[]): Typeface => {
  const { members, height } = lineUp(choices);
  const typeface = createTypeface(members, height, false);
  let low: Typeface;
  if (members.some(({ font }) => font && font.format > 1))
    typeface.lowPlane = () => low || (low = createTypeface(members, height, true));
  ruler = ruler || createContext(1, 8, 0);
  return typeface;
};
