/** Line breaks in Chinese and Japanese, which have no spaces. Korean has them, and breaks as Latin does. */
import { NEVER_ENDS_LINE, NEVER_STARTS_LINE } from "../../baked";
import { characterAt, characterBefore, pointOf } from "../shared/encoding";

/** Ideographs, kana, and their punctuation in either width. */
const isCjk = (point: number): boolean =>
  (point >= 0x3000 && point <= 0x9fff) ||
  (point >= 0xf900 && point <= 0xfaff) ||
  (point >= 0xff00 && point <= 0xff9f) ||
  (point >= 0x20000 && point <= 0x3ffff);

/** The last place after `start`, and up to `end`, between two characters that pass the test. Without one it gives 0. */
const lastPlace = (
  text: string,
  start: number,
  end: number,
  test: (before: number, after: number) => boolean,
): number => {
  for (let after = pointOf(characterAt(text, end)); end > start;) {
    const character = characterBefore(text, end);
    const before = pointOf(character);
    if (character == " ") break;
    if (test(before, after)) return end;
    after = before;
    end -= character.length;
  }
  return 0;
};

const mayBreak = (before: number, after: number): boolean =>
  (isCjk(after) || isCjk(before)) && NEVER_STARTS_LINE.indexOf(after) < 0 && NEVER_ENDS_LINE.indexOf(before) < 0;

export const lastBreak = (text: string, start: number, end: number): number => lastPlace(text, start, end, mayBreak);

/** In a word that is wider than a line: closing punctuation takes a character along. */
export const forcedBreak = (text: string, end: number): number =>
  lastPlace(text, 0, end, (_, after) => !isCjk(after) || NEVER_STARTS_LINE.indexOf(after) < 0);
