import { ACCENT_KINDS, ACCENTS, ALIKE_COUNT } from "../../baked";
import { originalOf, standInOf } from "./tables";

/** The letter that is `base` with these marks, if there is one. */
export const accented = (base: number, marks: string): number | undefined => {
  const place = ACCENT_KINDS.indexOf(" " + marks + " ");
  const kind = String.fromCharCode(place);
  for (let at = place < 0 ? -1 : ACCENTS.indexOf(kind); at >= 0; at = ACCENTS.indexOf(kind, at + 1)) {
    const pair = ALIKE_COUNT - ACCENTS.length + at;
    if (standInOf(pair) == base) return originalOf(pair);
  }
};
