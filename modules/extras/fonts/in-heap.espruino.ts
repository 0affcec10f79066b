/** A font that the program holds as a literal, or has made itself. Its bytes move into the typeface. @startup */
import type { Font } from "../../types/lcm-fonts";
import { HEADER_BYTES, IN_HEAP } from "../shared/typesetter/typesetter.s";
import { checkData, checkWidth } from "./checks";
import { type FontRecord, WORD } from "./record.espruino";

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

/** `plane` is the number of bytes that one bit of its coverage takes. */
const moveFields = (
  font: Font,
  count: number,
  plane: number,
  marksAt: number,
  memory: ArrayBufferLike,
  at: number,
): void => {
  const cells = at + HEADER_BYTES + count * (WORD + 1);
  if (font.marks) new Int32Array(memory, at + marksAt).set(font.marks);
  moveField(font, "codes", new Int32Array(memory, at + HEADER_BYTES, count));
  moveField(font, "widths", new Uint8Array(memory, cells - count, count));
  if (plane) moveField(font, "data", new Uint8Array(memory, cells, plane));
  if (plane && font.format > 1) moveField(font, "lowBits", new Uint8Array(memory, cells + plane, plane));
};

export const recordOf = (font: Font, above: number): FontRecord => {
  const widths = font.widths;
  const columns = E.sum(widths);
  const plane = columns * ((font.height + 7) >> 3);
  const lowBits = font.format > 1 ? plane : 0;
  if (columns !== E.sum(new Uint8Array(widths))) widths.forEach(checkWidth);
  checkData(font, plane);
  const marks = (font.marks || []).length * WORD;
  const size = (HEADER_BYTES + widths.length * (WORD + 1) + plane + lowBits + WORD - 1) & -WORD;
  return {
    words: [IN_HEAP, size + marks, font.height, above, marks, widths.length, lowBits],
    moveTo: moveFields.bind(0, font, widths.length, plane, size),
  };
};
