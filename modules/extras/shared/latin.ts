import { FONT_COLUMNS } from "../../baked";
import { BuiltIn } from "./lettering";
import { bytesAt } from "./packed";

const SPACE = 32;
const DELETE = 127;
const NO_BREAK_SPACE = 160;
const LAST_LATIN = 255;

/** The columns of a built-in glyph of ASCII or Latin-1. */
export const latinColumns = (point: number): Uint8Array | undefined => {
  if (point < SPACE || point > LAST_LATIN || (point >= DELETE && point < NO_BREAK_SPACE)) return undefined;
  const index = point - SPACE - (point < DELETE ? 0 : NO_BREAK_SPACE - DELETE);
  return bytesAt(FONT_COLUMNS, index * BuiltIn.GlyphWidth, BuiltIn.GlyphWidth);
};
