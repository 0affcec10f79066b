/** The repertoire as string literals. Kaluma keeps each literal for good, so a decoded table would be a second copy. */
import { ALIKE_FROM, ALIKE_TO, MORE_COLUMNS, MORE_GLYPHS } from "../../baked";
import { BuiltIn } from "../shared/lettering";
import { bytesAt } from "../shared/packed";

export const moreColumns = (point: number): Uint8Array | undefined => {
  const index = MORE_GLYPHS.indexOf(String.fromCodePoint(point));
  return index < 0 ? undefined : bytesAt(MORE_COLUMNS, index * BuiltIn.GlyphWidth, BuiltIn.GlyphWidth);
};

/** The first pair of look-alikes that starts with a character, or -1. */
export const findPair = (point: number): number => ALIKE_FROM.indexOf(String.fromCodePoint(point));
export const originalOf = (pair: number): number => ALIKE_FROM.charCodeAt(pair);
export const standInOf = (pair: number): number => ALIKE_TO.charCodeAt(pair);
