/** On Espruino a typeface is the fonts' own bytes in one flat string, which the typesetter's kernel reads. */
import { flatBytes } from "../../hal/kernel.espruino";
import type { GraphicDisplay } from "../../types/display";
import type { Font, FontChoice } from "../../types/lcm-fonts";
import { BuiltIn } from "../shared/lettering";
import { createFace, type Typeface, typesetterOf } from "../shared/typesetter/typesetter.espruino";
import { BUILT_IN, CODES, FIRST_FONT, MODULE, PROPORTIONAL } from "../shared/typesetter/typesetter.s";
import { checkData, checkWidth, glyphTest, lineUp, type Member } from "./font-list";

export { drawingMethods, type Typeface } from "../shared/typesetter/typesetter.espruino";

const WORD = 4;

/** The words that start a font in a typeface, as data.s lays them out. */
const enum Header {
  Kind,
  Bytes,
  Height,
  Above,
  Glyphs,
  LowBits,
}

interface Part {
  readonly font?: Font;
  readonly header: number[];
  /** The bytes of one plane of its cells. */
  readonly plane: number;
}

const partOf = (member: Member): Part => {
  const font = member.font;
  if (!font)
    return {
      header: [member.proportional ? PROPORTIONAL : BUILT_IN, CODES, BuiltIn.CellHeight, member.above],
      plane: 0,
    };
  const widths = font.widths;
  const columns = E.sum(widths);
  const plane = columns * ((font.height + 7) >> 3);
  const lowBits = font.format > 1 ? plane : 0;
  if (columns !== E.sum(new Uint8Array(widths))) widths.forEach(checkWidth);
  checkData(font, plane);
  const size = (CODES + widths.length * (WORD + 1) + plane + lowBits + WORD - 1) & -WORD;
  return { font, header: [MODULE, size, font.height, member.above, widths.length, lowBits], plane };
};

const asArray = (view: Int32Array | Uint8Array): unknown => view.slice();
const asBase64 = (view: Uint8Array): string => btoa(view);

/** Fills a view from a field of the font. From then on the field is made from the view, so the font is not in memory twice. */
const moveField = (font: Font, name: "codes" | "widths" | "data" | "lowBits", view: Int32Array | Uint8Array): void => {
  const value = font[name]!;
  const isText = typeof value == "string";
  const values = isText ? atob(value) : value;
  view.set(values.length > view.length ? values.slice(0, view.length) : values);
  Object.defineProperty(font, name, { get: (isText ? asBase64 : asArray).bind(0, view as never), configurable: true });
};

const writePart = (part: Part, memory: ArrayBufferLike, at: number): void => {
  const count = part.header[Header.Glyphs];
  const cells = at + CODES + count * (WORD + 1);
  new Int32Array(memory, at).set(part.header);
  if (!part.font) return;
  moveField(part.font, "codes", new Int32Array(memory, at + CODES, count));
  moveField(part.font, "widths", new Uint8Array(memory, cells - count, count));
  if (part.plane) moveField(part.font, "data", new Uint8Array(memory, cells, part.plane));
  if (part.header[Header.LowBits])
    moveField(part.font, "lowBits", new Uint8Array(memory, cells + part.plane, part.plane));
};

export const prepare = (choices: readonly FontChoice[]): Typeface => {
  const line = lineUp(choices);
  const parts = line.members.map(partOf);
  let at = FIRST_FONT;
  let size = at + WORD;
  for (const part of parts) size += part.header[Header.Bytes];
  const bytes = flatBytes(size, true)!;
  bytes[0] = line.height;
  for (const part of parts) {
    writePart(part, bytes.buffer, at);
    at += part.header[Header.Bytes];
  }
  return {
    bytes: E.toFlatString(bytes)!,
    height: line.height,
    baseline: line.baseline,
    hasGlyph: glyphTest(line.members),
  };
};

/** Gives a function that makes a typeface the display's. Without one, the display's own font comes back. */
export const faceChooser = (
  display: GraphicDisplay,
): ((typeface: Typeface | undefined, scale: number, turns: number) => void) => {
  const choose = typesetterOf(display).choose;
  return (typeface, scale, turns) => choose(createFace(typeface, scale, turns));
};
