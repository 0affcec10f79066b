/** Which characters go into a font module. */
import type { CodeRange } from "./build";
import { LAST_CODE_POINT, type Typeface } from "./typeface";

const SMALL_FONT_GLYPHS = 256;
const LAST_LATIN1 = 0xff;
const SURROGATES = { first: 0xd800, end: 0xe000 };
const BYTE_ORDER_MARK = 0xfeff;

/** Line ends and byte-order marks come along with pasted text. */
function isControl(code: number): boolean {
  return code < 0x20 || (code >= 0x7f && code < 0xa0) || code === BYTE_ORDER_MARK;
}

/** In ascending order, with those that the typeface lacks. */
export function wantedCodes(face: Typeface, chars?: string, ranges?: readonly CodeRange[]): number[] {
  if (chars === undefined && !ranges) {
    return [...face.codes]
      .filter((code) => face.codes.size <= SMALL_FONT_GLYPHS || (code <= LAST_LATIN1 && !isControl(code)))
      .sort((a, b) => a - b);
  }
  const isWanted = new Uint8Array(LAST_CODE_POINT + 1);
  for (const [first, last] of ranges ?? []) isWanted.fill(1, first, last + 1);
  for (const char of chars ?? "") isWanted[char.codePointAt(0)!] = 1;
  isWanted.fill(0, SURROGATES.first, SURROGATES.end);
  const codes = [];
  for (let code = isWanted.indexOf(1); code >= 0; code = isWanted.indexOf(1, code + 1))
    if (!isControl(code) || face.codes.has(code)) codes.push(code);
  return codes;
}
