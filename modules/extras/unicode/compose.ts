/** Rewrites the characters that have no cell of their own. */
import { ACCENT_KINDS, ACCENTS, ALIKE_COUNT } from "../../baked";
import { characterAt, characterOf, MARK_OR_DEGREES, pointOf } from "../shared/encoding";
import { originalOf, standInOf } from "./tables";

/** `ACCENT_KINDS` names a combining mark by the character that lies this far below it. */
const MARK_TO_NAME = 0x300 - 0x21;
const DEGREE = 0xb0;
const CELSIUS = 0x2103;

/** The letter that is `base` with these marks, if there is one. */
const accented = (base: number, marks: string): number | undefined => {
  const place = ACCENT_KINDS.indexOf(" " + marks + " ");
  const kind = String.fromCharCode(place);
  for (let at = place < 0 ? -1 : ACCENTS.indexOf(kind); at >= 0; at = ACCENTS.indexOf(kind, at + 1)) {
    const pair = ALIKE_COUNT - ACCENTS.length + at;
    if (standInOf(pair) == base) return originalOf(pair);
  }
};

/** A letter that takes accents is at most two units long. */
const lastLetter = (text: string): string => {
  const pair = text.length > 1 ? characterAt(text, text.length - 2) : "";
  return pair.length == 2 ? pair : text.substr(-1);
};

/**
 * Joins each letter with the combining accents after it, and drops an accent that makes no known letter.
 * ℃ and ℉ become a degree sign and a letter. A character stays as it is where `hasGlyph` says so.
 */
export const compose = (text: string, hasGlyph?: (point: number) => boolean): string => {
  let done = "";
  let base = 0;
  let marks = "";
  for (let found = MARK_OR_DEGREES.exec(text); found; found = MARK_OR_DEGREES.exec(text)) {
    const point = pointOf(found[0]);
    if (found.index) marks = "";
    done += text.substr(0, found.index);
    text = text.substr(found.index + found[0].length);
    if (hasGlyph && hasGlyph(point)) {
      done += found[0];
    } else if (point >= CELSIUS) {
      done += characterOf(DEGREE) + (point == CELSIUS ? "C" : "F");
    } else if (done) {
      const last = lastLetter(done);
      if (!marks) base = pointOf(last);
      marks += String.fromCharCode(point - MARK_TO_NAME);
      const letter = accented(base, marks);
      if (letter) done = done.substr(0, done.length - last.length) + characterOf(letter);
    }
  }
  return done + text;
};
