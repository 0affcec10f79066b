import { ROM_BLOCK, type TextCore } from "../../extension";
import { halfwords } from "./packed";

const SPACE = 32;
const BACKSLASH = 92;
const TILDE = 126;

/** Gives a test of whether the module's character ROM has a code point. */
export const romTest = (core: TextCore): ((point: number) => boolean) => {
  const points = halfwords(core.rom, atob(core.rom).length / 3);
  return (point) =>
    (point >= SPACE && point < TILDE && point != BACKSLASH) ||
    (point >= points[0] && point < points[0] + ROM_BLOCK) ||
    points.indexOf(point) >= 0;
};
