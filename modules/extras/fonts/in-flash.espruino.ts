/** A font that the bundler has laid out. The kernel reads its text where that lies. */
import { CODE_COLUMN, Piece, Section } from "../../hal/font-layout";
import { flatString, lock } from "../../hal/kernel.espruino";
import type { Font, FontLayout } from "../../types/lcm-fonts";
import { FLASH_RECORD_BYTES, IN_FLASH } from "../shared/typesetter/typesetter.s";
import { type FontRecord, WORD } from "./record.espruino";

type Located = FontLayout & { addresses?: number[] };

/**
 * Compacting the Storage moves a text, and its variable then points to the new place. So the kernel gets the address of
 * the variable, which stays locked. A program in RAM has no text in flash, and gets a flat copy in its place.
 */
const locate = (layout: Located): number[] => {
  const address =
    E.getAddressOf(layout.text, true) || E.getAddressOf((layout.text = flatString(layout.text as string)), true);
  lock(layout.text as string);
  return (layout.addresses = [E.getAddressOf(layout.text, false), address]);
};

export const hasCode = (layout: FontLayout, point: number): boolean => {
  for (let low = 0, high = layout.sections[Section.Widths] / CODE_COLUMN - 1; low < high;) {
    const middle = (low + high) >> 1;
    const at = 1 + middle * CODE_COLUMN;
    const code = +layout.text.substr(at + Piece.Gap * (at >> Piece.Shift), CODE_COLUMN - 1).trim();
    if (code == point) return true;
    if (code < point) low = middle + 1;
    else high = middle;
  }
  return false;
};

export const recordOf = (font: Font, above: number): FontRecord => {
  const layout = font._layout as Located;
  const marks = font.marks || [];
  const markBytes = marks.length * WORD;
  const header = [IN_FLASH, FLASH_RECORD_BYTES + markBytes, font.height, above, markBytes];
  return { words: header.concat(layout.counts!, layout.addresses || locate(layout), layout.sections, marks) };
};
