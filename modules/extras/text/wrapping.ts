/** `wrapText`, with the ruler of the moment. */
import { fail } from "../../extension";
import type { TextMethods } from "../../types/lcm-text";
import type { Ruler } from "../shared/metrics";
import { breakLines } from "./layout";

export const wrapMethod =
  (rulerNow: () => Ruler, usualWidth: number): TextMethods["wrapText"] =>
  (text, given) => {
    const width = given === undefined ? usualWidth : given;
    if (!(width >= 1)) fail("width must be 1 or more, not " + width);
    return breakLines(rulerNow(), text, width, Infinity, true).map((line) => line[0]);
  };
