/** Checks a font that the bundler has not seen. @startup */
import { fail } from "../../extension";
import type { Font } from "../../types/lcm-fonts";
import { isSize } from "./sizes";

export const checkWidth = (width: number): number => (isSize(width) ? width : fail("the font has a width of " + width));

/** `size` is the number of bytes that its cells take. */
export const checkData = (font: Font, size: number): void => {
  const shortest = Math.min(font.data.length, (font.format > 1 ? font.lowBits! : font.data).length);
  if (shortest < Math.ceil(size / 3) * 4) fail("the font needs " + size + " bytes of data");
};

export const checkFields = (font: Font): void => {
  const marks = font.marks || [];
  const knownFormat = font.format == 1 || (font.format == 2 && typeof font.lowBits == "string");
  if (!knownFormat || !font.codes || !font.widths || typeof font.data != "string")
    fail('setFont takes a font module of format 1 or 2, "proportional", nothing, or a list of these');
  if (!(isSize(font.height) && font.height && font.widths.length && font.widths.length == font.codes.length))
    fail("the font needs a height, and a width for each code");
  if (marks.length % 2 !== 0 || marks.some((value, index) => index % 2 && !isSize(Math.abs(value))))
    fail("the font's marks must be pairs of a code and an offset");
};
