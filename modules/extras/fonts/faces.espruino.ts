/** On Espruino a typeface is a record for each font in one flat string, which the typesetter's kernel reads. */
import { flatString } from "../../hal/kernel.espruino";
import type { GraphicDisplay } from "../../types/display";
import type { FontChoice } from "../../types/lcm-fonts";
import { BuiltIn } from "../shared/lettering";
import type { Line, Typeface } from "../shared/typesetter/types";
import {
  BUILT_IN_TYPEFACE,
  createFace,
  fillDrawStage,
  type KernelTypeface,
  typesetterOf,
} from "../shared/typesetter/typesetter.espruino";
import { BUILT_IN, FIRST_FONT, HEADER_BYTES, PROPORTIONAL } from "../shared/typesetter/typesetter.s";
import defer * as inFlash from "./in-flash.espruino";
import defer * as inHeap from "./in-heap.espruino";
import { type FontRecord, WORD } from "./record.espruino";

/** What a typeface takes besides its records. */
const OTHER_BYTES = 700;

const recordOf = (line: Line, choice: FontChoice, index: number): FontRecord => {
  const above = line.above[index];
  if (choice && choice !== "proportional") return (choice._layout ? inFlash.recordOf : inHeap.recordOf)(choice, above);
  return { words: [choice ? PROPORTIONAL : BUILT_IN, HEADER_BYTES, BuiltIn.CellHeight, above] };
};

const hasGlyph = (choices: readonly FontChoice[], point: number): boolean =>
  choices.some((font) => {
    if (!font || font === "proportional") return false;
    return font._layout ? inFlash.hasCode(font._layout, point) : font.codes.indexOf(point) >= 0;
  });

export const prepare = (choices: readonly FontChoice[], line: Line): Typeface => {
  const records = choices.map(recordOf.bind(0, line));
  let at = FIRST_FONT;
  let size = at + WORD;
  for (const record of records) size += record.words[1];
  const storage = flatString(new Uint8Array(size));
  const words = new Int32Array(E.toArrayBuffer(storage));
  words[0] = line.height;
  for (const record of records) {
    words.set(record.words, at / WORD);
    if (record.moveTo) record.moveTo(words.buffer, at);
    at += record.words[1];
  }
  return {
    records: storage,
    height: line.height,
    baseline: line.baseline,
    bytes: size + OTHER_BYTES,
    hasGlyph: hasGlyph.bind(0, choices),
  } as KernelTypeface;
};

/** Gives a function that makes a typeface the display's. Without one, the display's own font comes back. */
export const faceChooser = (
  display: GraphicDisplay,
): ((typeface: Typeface | undefined, scale: number, turns: number) => void) => {
  const choose = typesetterOf(display).choose;
  fillDrawStage(display);
  return (typeface, scale, turns) => choose(createFace(typeface || BUILT_IN_TYPEFACE, scale, turns));
};
