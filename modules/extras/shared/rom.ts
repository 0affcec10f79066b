import type { TextCore } from "../../extension";
import { halfwords } from "./packed";

const SPACE = 32;
const BACKSLASH = 92;
const TILDE = 126;
const FIRST_KATAKANA = 0xff61;
const LAST_KATAKANA = 0xff9f;

/** Gives a test of whether the module's character ROM has a code point. */
export const romTest = (core: TextCore): ((point: number) => boolean) => {
  const points = halfwords(core.rom, atob(core.rom).length / 3);
  return (point) =>
    point < TILDE
      ? point >= SPACE && point != BACKSLASH
      : (point >= FIRST_KATAKANA && point <= LAST_KATAKANA) || points.indexOf(point) >= 0;
};
