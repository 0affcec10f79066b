/**
 * Fonts as the firmware draws them. Each glyph is converted once, when it is first needed.
 *
 * Few codes reach a glyph, as lasting.kaluma.ts explains. The bitmap therefore has three kinds of slot: spare ones for
 * the codes just below the fonts' first, then one for each of their codes of ASCII, and then a store for all other glyphs.
 *
 * Each of the first stored glyphs gets a spare slot to keep, and each later one the code of its own slot. Once the store
 * reaches beyond the last code, it is crowded: then the glyphs of each run are copied into the spare slots anew.
 */
import type { DotStages } from "../../extension";
import type { FontChoice } from "../../types/lcm-fonts";
import { ASCII_END, LEAD, PAIRS_END, translator } from "../shared/lasting.kaluma";
import { glyphTest, lineUp, type Member } from "./font-list";
import { createContext, rowMaker, sourceOf, SPACE } from "./glyphs.kaluma";
import { useFont } from "./shared-font.kaluma";

export interface Typeface {
  /** It changes as the store grows. */
  font: Kaluma.Font;
  readonly baseline: number;
  /** Finds a character that has no code of its own. */
  readonly foreign: RegExp;
  /** The most characters that `spell` takes. */
  readonly spares: number;
  /** Where a font is anti-aliased: this has the high bits of the coverage, and that gives the low bits. */
  lowPlane?: () => Typeface;
  hasGlyph(point: number): boolean;
  /** The codes for a text of any length, if all its characters have lasting ones. */
  lastingCodes(text: string): string | undefined;
  /** The codes for a run of characters. They hold until the next call. */
  spell(run: string, shared: DotStages): string;
  /** Converts whatever glyphs the codes still lack, and gives their width. */
  widthOf(codes: string, shared: DotStages): number;
}

const QUESTION_MARK = 63;
/** Stands for the blank cell that a font without a question mark shows. */
const GAP = -1;
/** The codes from 14 to 31: the firmware keeps 10 and 13 for itself. */
const MOST_SPARES = 18;
const SPARE_BYTES = 400;
/** Larger glyphs than these allow take longer to draw than to copy, so they all go to the store. */
const ASCII_BYTES = 6000;
/** The store starts again before a run could take it beyond this, which is several times what the largest glass can show. */
const STORE_BYTES = 16000;
/** Pairs need all slots up to `LEAD` at once, which takes too much heap for larger glyphs than this. */
const LARGEST_PAIRED = 40;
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

const createTypeface = (members: readonly Member[], height: number, baseline: number, lowBits: boolean): Typeface => {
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
  const isPaired = size <= LARGEST_PAIRED;
  /** With the store up to this slot, there are still codes for a run of new glyphs. */
  const crowdedAfter = (isPaired ? PAIRS_END : ASCII_END) - first - spares;
  const pattern = "[^\\x" + lowest.toString(16) + "-\\x" + last.toString(16) + "]";
  const foreign = new RegExp(pattern);
  const allForeign = new RegExp(pattern, "gu");
  const codeOf = String.fromCharCode;
  let glyphs: Uint8Array = atob(UNCONVERTED.repeat(storeStart));
  let bitmap: Uint8Array = new Uint8Array(0);
  let slots: Record<number, number> = {};
  let storeEnd = storeStart;
  const lasting = new Map<string, string>();
  const translate = translator(lasting, allForeign);
  // A text is mostly measured just before it is drawn.
  let lastRun = "";
  let lastCodes = "";
  let lastRepertoire: DotStages["repertoire"];

  const allocate = (count: number): Kaluma.Font => {
    glyphs = grown(glyphs, count * METRICS);
    bitmap = grown(bitmap, count * size);
    return { bitmap, glyphs, first, width, height, advanceX: 0, advanceY: 0 };
  };
  const setAdvance = (slot: number, advance: number): void => {
    glyphs[slot * METRICS] = glyphs[slot * METRICS + 2] = advance;
    glyphs[slot * METRICS + 1] = 0;
  };
  const copy = (to: number, from: number): void => {
    bitmap.copyWithin(to * size, from * size, from * size + size);
    setAdvance(to, glyphs[from * METRICS]);
  };
  const nextInStore = (): number => {
    if (isPaired && storeEnd + first == LEAD) storeEnd++;
    const needsLead = isPaired && storeEnd >= max(storeStart + spares, ASCII_END - first);
    const needed = needsLead ? max(storeEnd, LEAD - first) : storeEnd;
    if (needed * size >= bitmap.length) typeface.font = allocate(max(storeEnd + spares, needed + 1));
    return storeEnd++;
  };
  const keep = (point: number, advance: number, rows: Uint8Array): number => {
    const slot = point >= lowest && point <= last ? point - first : nextInStore();
    bitmap.set(rows, slot * size);
    setAdvance(slot, advance);
    return (slots[point] = slot);
  };
  /** A character that no font has becomes a look-alike, else a question mark, else a gap. */
  const convert = (point: number, shared: DotStages): number => {
    if (point == GAP) return keep(GAP, (height + 1) >> 1, new Uint8Array(size));
    for (let index = 0; index < sources.length; index++) {
      const glyph = sources[index].glyphOf(point, shared);
      if (glyph) return keep(point, glyph.advance, rowsOf(glyph, sources[index]));
    }
    const isLastResort = point == SPACE || point == QUESTION_MARK;
    const standIn = isLastResort ? GAP : (shared.repertoire && shared.repertoire.lookAlike(point)) || QUESTION_MARK;
    return slots[standIn] || convert(standIn, shared);
  };
  const spellAnew = (run: string, shared: DotStages): string => {
    let spare = 0;
    if ((storeEnd + spares - storeStart) * size > STORE_BYTES) {
      storeEnd = storeStart;
      slots = {};
      lasting.clear();
    }
    const isCrowded = storeEnd > crowdedAfter;
    return run.replace(allForeign, (character) => {
      const point = character.codePointAt(0)!;
      const slot = slots[point] || convert(point, shared);
      const rank = slot - storeStart;
      const place = isCrowded ? spare++ : rank >= 0 && rank < spares ? rank : slot;
      if (place != slot) copy(place, slot);
      // Stand-ins are left out, as there is no end to them.
      if (!isCrowded && slots[point] && character.length == 1) lasting.set(character, codeOf(first + place));
      return codeOf(first + place);
    });
  };
  const lastingCodes: Typeface["lastingCodes"] = (text) =>
    storeEnd > crowdedAfter && foreign.test(text) ? undefined : translate(text);

  const typeface: Typeface = {
    font: allocate(storeStart),
    baseline,
    foreign,
    spares,
    hasGlyph: glyphTest(members),
    lastingCodes,
    spell: (run, shared) => {
      if (run === lastRun && shared.repertoire == lastRepertoire) return lastCodes;
      lastCodes = lastingCodes(run) || spellAnew(run, shared);
      lastRun = run;
      lastRepertoire = shared.repertoire;
      return lastCodes;
    },
    widthOf: (codes, shared) => {
      useFont(ruler, typeface.font);
      const extent = ruler.measureText(codes);
      if (!extent.height) return extent.width;
      for (let at = 0; at < codes.length; at++) {
        const code = codes.charCodeAt(at);
        const slot = glyphs[(code - first) * METRICS + 1] && convert(code, shared);
        if (slot && slot != code - first) copy(code - first, slot);
      }
      return typeface.widthOf(codes, shared);
    },
  };
  return typeface;
};

export const prepare = (choices: readonly FontChoice[]): Typeface => {
  const { members, height, baseline } = lineUp(choices);
  const typeface = createTypeface(members, height, baseline, false);
  let low: Typeface;
  if (members.some(({ font }) => font && font.format > 1))
    typeface.lowPlane = () => low || (low = createTypeface(members, height, baseline, true));
  ruler = ruler || createContext(1, 8, 0);
  return typeface;
};
