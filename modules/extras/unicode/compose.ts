/** Rewrites the characters that have no cell of their own. */
import { characterBefore, characterOf, pointOf } from "../shared/encoding";
import defer * as accents from "./accents";
import { WITHOUT_CELL } from "./patterns";

/** The tables name a combining mark by the character that lies this far below it. */
const MARK_TO_NAME = 0x300 - 0x21;
const DEGREE = 0xb0;
const FIRST_ACCENT = 0x300;
const LAST_ACCENT = 0x36f;
const CELSIUS = 0x2103;
const FAHRENHEIT = 0x2109;

/**
 * Joins each letter with the combining accents after it, and drops an accent that makes no known letter.
 * ℃ and ℉ become a degree sign and a letter. A character stays as it is where `hasGlyph` says so.
 * Invisible characters go.
 */
export const compose = (text: string, hasGlyph?: (point: number) => boolean): string => {
  let done = "";
  let base = 0;
  let marks = "";
  for (let found = WITHOUT_CELL.exec(text); found; found = WITHOUT_CELL.exec(text)) {
    const point = pointOf(found[0]);
    if (found.index) marks = "";
    done += text.substr(0, found.index);
    text = text.substr(found.index + found[0].length);
    const isAccent = point >= FIRST_ACCENT && point <= LAST_ACCENT;
    if (!isAccent && point != CELSIUS && point != FAHRENHEIT) continue;
    if (hasGlyph && hasGlyph(point)) {
      done += found[0];
    } else if (!isAccent) {
      done += characterOf(DEGREE) + (point == CELSIUS ? "C" : "F");
    } else if (done) {
      const last = characterBefore(done, done.length);
      if (!marks) base = pointOf(last);
      marks += String.fromCharCode(point - MARK_TO_NAME);
      const letter = accents.accented(base, marks);
      if (letter) done = done.substr(0, done.length - last.length) + characterOf(letter);
    }
  }
  return done + text;
};
