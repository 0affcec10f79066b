/** On Espruino a typeface is the fonts' own bytes in one flat string, which the typesetter's kernel reads. */
import { fail } from "../../extension";
import { flatBytes } from "../../hal/kernel.espruino";
import type { GraphicDisplay } from "../../types/display";
import type { Font, FontChoice } from "../../types/lcm-fonts";
import { CELL_HEIGHT } from "../shared/lettering";
import { createFace, typesetterOf } from "../shared/typesetter/typesetter.espruino";
import { BUILT_IN, CODES, FIRST_FONT, MODULE, PROPORTIONAL } from "../shared/typesetter/typesetter.s";
import { checkData, checkWidth, lineUp, type Member } from "./font-list";

export { drawingMethods } from "../shared/typesetter/typesetter.espruino";

export interface Typeface {
  readonly bytes: string;
  readonly height: number;
  hasGlyph(point: number): boolean;
}

const WORD = 4;

/** The bytes that one plane of a font's cells takes. */
const planeBytes = (font: Font): number => {
  const columns = E.sum(font.widths);
  if (columns !== E.sum(new Uint8Array(font.widths))) font.widths.forEach(checkWidth);
  const size = columns * ((font.height + 7) >> 3);
  checkData(font, size);
  return size;
};

/** Gives the size of a member's part of the typeface, and a function that writes it. data.s has the layout. */
const packer = (member: Member): [size: number, write: (memory: ArrayBufferLike, at: number) => void] => {
  const font = member.font;
  const count = font ? font.codes.length : 0;
  const plane = font ? planeBytes(font) : 0;
  const lowBits = font && font.format > 1 ? plane : 0;
  const cells = CODES + count * (WORD + 1);
  const size = Math.ceil((cells + plane + lowBits) / WORD) * WORD;
  const kind = font ? MODULE : member.proportional ? PROPORTIONAL : BUILT_IN;
  const write = (memory: ArrayBufferLike, at: number): void => {
    const copyPlane = (base64: string, start: number): void => {
      const bytes = atob(base64);
      new Uint8Array(memory, start).set(bytes.length > plane ? bytes.slice(0, plane) : bytes);
    };
    new Int32Array(memory, at).set([kind, size, font ? font.height : CELL_HEIGHT, member.above, count, lowBits]);
    if (!font) return;
    new Int32Array(memory, at + CODES).set(font.codes);
    new Uint8Array(memory, at + CODES + count * WORD).set(font.widths);
    copyPlane(font.data, at + cells);
    if (lowBits) copyPlane(font.lowBits!, at + cells + plane);
  };
  return [size, write];
};

const glyphTest =
  (members: readonly Member[]): Typeface["hasGlyph"] =>
  (point) =>
    members.some((member) => !!member.font && member.font.codes.indexOf(point) >= 0);

export const prepare = (choices: readonly FontChoice[]): Typeface => {
  const line = lineUp(choices);
  const packers = line[0].map(packer);
  const size = packers.reduce((sum, part) => sum + part[0], FIRST_FONT + WORD);
  const bytes = flatBytes(size, true) || fail("out of memory");
  let at = FIRST_FONT;
  bytes[0] = line[1];
  packers.forEach((part) => {
    part[1](bytes.buffer, at);
    at += part[0];
  });
  return { bytes: E.toFlatString(bytes)!, height: line[1], hasGlyph: glyphTest(line[0]) };
};

/** Without a typeface, the display's own font comes back. */
export const chooseFace = (
  display: GraphicDisplay,
  typeface: Typeface | undefined,
  scale: number,
  turns: number,
): void => typesetterOf(display).choose(createFace(typeface, scale, turns));
