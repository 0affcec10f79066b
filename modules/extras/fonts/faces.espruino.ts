/** On Espruino a typeface is a record for each font in one flat string, which the typesetter's kernel reads. */
import { flatBytes } from "../../hal/kernel.espruino";
import type { GraphicDisplay } from "../../types/display";
import type { FontChoice } from "../../types/lcm-fonts";
import { BuiltIn } from "../shared/lettering";
import type { Line, Typeface } from "../shared/typesetter/types";
import { createFace, fillDrawStage, type KernelTypeface, typesetterOf } from "../shared/typesetter/typesetter.espruino";
import { BUILT_IN, FIRST_FONT, HEADER_BYTES, PROPORTIONAL } from "../shared/typesetter/typesetter.s";
import defer * as inFlash from "./in-flash.espruino";
import defer * as inHeap from "./in-heap.espruino";
import { type FontRecord, WORD } from "./record.espruino";

/** What a typeface takes besides its records. */
const OTHER_BYTES = 500;

const recordOf = (choice: FontChoice): FontRecord => {
  if (choice && choice !== "proportional") return (choice._layout ? inFlash.recordOf : inHeap.recordOf)(choice);
  return {
    kind: choice ? PROPORTIONAL : BUILT_IN,
    height: BuiltIn.CellHeight,
    marks: [],
    words: [],
    size: HEADER_BYTES,
  };
};

const hasGlyph = (tests: FontRecord["has"][], point: number): boolean => tests.some((has) => !!has && has(point));

export const prepare = (choices: readonly FontChoice[], line: Line): Typeface => {
  const records = choices.map(recordOf);
  const tests: FontRecord["has"][] = [];
  let at = FIRST_FONT;
  let size = at + WORD;
  for (const record of records) size += record.size + record.marks.length * WORD;
  const bytes = flatBytes(size, true)!;
  const words = new Int32Array(bytes.buffer, 0, size / WORD);
  words[0] = line.height;
  for (const record of records) {
    const markBytes = record.marks.length * WORD;
    const header = [record.kind, record.size + markBytes, record.height, line.above[tests.length], markBytes];
    words.set(header.concat(record.words), at / WORD);
    if (record.moveTo) record.moveTo(bytes.buffer, at);
    if (markBytes) words.set(record.marks, (at + record.size) / WORD);
    tests.push(record.has);
    at += record.size + markBytes;
  }
  return {
    records: E.toFlatString(bytes)!,
    height: line.height,
    baseline: line.baseline,
    bytes: size + OTHER_BYTES,
    hasGlyph: hasGlyph.bind(0, tests),
  } as KernelTypeface;
};

/** Gives a function that makes a typeface the display's. Without one, the display's own font comes back. */
export const faceChooser = (
  display: GraphicDisplay,
): ((typeface: Typeface | undefined, scale: number, turns: number) => void) => {
  const choose = typesetterOf(display).choose;
  fillDrawStage(display);
  return (typeface, scale, turns) => choose(createFace(typeface as KernelTypeface, scale, turns));
};
