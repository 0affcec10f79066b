/** Rewrites the characters that have no cell of their own. */
import { ACCENT_KINDS, ACCENTS, ALIKE_COUNT } from "../../baked";
import { characterBefore, characterOf, pointOf } from "../shared/encoding";
import { WITHOUT_CELL } from "./patterns";
import { originalOf, standInOf } from "./tables";

/** `ACCENT_KINDS` names a combining mark by the character that lies this far below it. */
const MARK_TO_NAME = 0x300 - 0x21;
const DEGREE = 0xb0;
const LAST_ACCENT = 0x36f;
const CELSIUS = 0x2103;
const FAHRENHEIT = 0x2109;

/** The letter that is `base` with these marks, if there is one. */
const accented = (base: number, marks: string): number | undefined => {
  const place = ACCENT_KINDS.indexOf(" " + marks + " ");
  const kind = String.fromCharCode(place);
  for (let at = place < 0 ? -1 : ACCENTS.indexOf(kind); at >= 0; at = ACCENTS.indexOf(kind, at + 1)) {
    const pair = ALIKE_COUNT - ACCENTS.length + at;
    if (standInOf(pair) == base) return originalOf(pair);
  }
};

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
    if (point > LAST_ACCENT && point != CELSIUS && point != FAHRENHEIT) continue;
    if (hasGlyph && hasGlyph(point)) {
      done += found[0];
    } else if (point > LAST_ACCENT) {
      done += characterOf(DEGREE) + (point == CELSIUS ? "C" : "F");
    } else if (done) {
      const last = characterBefore(done, done.length);
      if (!marks) base = pointOf(last);
      marks += String.fromCharCode(point - MARK_TO_NAME);
      const letter = accented(base, marks);
      if (letter) done = done.substr(0, done.length - last.length) + characterOf(letter);
    }
  }
  return done + text;
};
