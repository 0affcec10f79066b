/** Turns kana of full width into the half-width katakana of the ROMs, whose voicing marks take a cell of their own. */
import { NARROW_KANA } from "../../baked";
import { characterOf, pointOf } from "../shared/encoding";
import { bytesAt } from "../shared/packed";
import { WIDE_KANA } from "./patterns";

const FIRST_WIDE = 0x3000;
const FIRST_NARROW = 0xff61;
const VOICING_MARK = 0xff9e;

const narrowForm = (character: string): string => {
  const entry = bytesAt(NARROW_KANA, pointOf(character) - FIRST_WIDE, 1)[0];
  const mark = entry >> 6;
  if (!entry) return character;
  return characterOf(FIRST_NARROW - 1 + (entry & 63)) + (mark ? characterOf(VOICING_MARK - 1 + mark) : "");
};

export const narrowKana = (text: string): string => text.replace(WIDE_KANA, narrowForm);
