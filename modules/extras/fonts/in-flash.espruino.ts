/** A font that the bundler has laid out. The kernel reads its text where that lies. */
import { Column, Section } from "../../hal/font-layout";
import { flatString, pin, takePinned } from "../../hal/kernel.espruino";
import type { Font, FontLayout } from "../../types/lcm-fonts";
import { FLASH_RECORD_BYTES, IN_FLASH } from "../shared/typesetter/typesetter.s";
import type { FontRecord } from "./record.espruino";

type Located = FontLayout & { text: string; variable?: number; isFlat?: boolean };

/** The bytes of a flat string follow its variable within this distance. */
const LARGEST_BLOCK = 32;

/**
 * Compacting the Storage moves a text, and its variable then points to the new place. So the kernel gets the address of
 * the variable, which stays locked. A program in RAM has no text in flash, and gets a flat copy in its place.
 */
const locate = (layout: Located): void => {
  if (!E.getAddressOf(layout.text, true)) layout.text = flatString(layout.text);
  const address = pin(layout.text);
  takePinned();
  layout.variable = E.getAddressOf(layout.text, false);
  layout.isFlat = address > layout.variable && address - layout.variable <= LARGEST_BLOCK;
};

const hasCode = (layout: Located, count: number, point: number): boolean => {
  for (let low = 0, high = count; low < high;) {
    const middle = (low + high) >> 1;
    const code = +layout.text.substr(1 + middle * Column.Code, Column.Code - 1).trim();
    if (code == point) return true;
    if (code < point) low = middle + 1;
    else high = middle;
  }
  return false;
};

export const recordOf = (font: Font): FontRecord => {
  const layout = font._layout as Located;
  const starts = layout.sections;
  const count = (starts[Section.Widths] - 1) / Column.Code;
  const lowBits = font.format > 1 ? starts[Section.LowBits] - starts[Section.Data] : 0;
  if (!layout.variable) locate(layout);
  return {
    kind: IN_FLASH,
    height: font.height,
    marks: font.marks || [],
    words: [
      count,
      lowBits,
      layout.variable!,
      +layout.isFlat!,
      starts[Section.Widths],
      starts[Section.Data],
      starts[Section.Starts],
    ],
    size: FLASH_RECORD_BYTES,
    has: hasCode.bind(0, layout, count),
  };
};
