/** The values of the converters' flags. */
import { InvalidArgumentError } from "commander";
import type { Region } from "../../../convert/image/framing";
import type { Size } from "../../../convert/image/raster";
import type { CodeRange } from "../../../convert/font/build";
import { LAST_CODE_POINT } from "../../../convert/font/typeface";

const LONGEST_SIDE = 1024;
/** From 100 to 900. */
const WEIGHT_NAMES = ["thin", "extralight", "light", "regular", "medium", "semibold", "bold", "extrabold", "black"];

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function oneOf<T extends string | number>(choices: readonly T[]): (text: string) => T {
  return (text) => {
    const choice = choices.find((candidate) => String(candidate) === text.toLowerCase());
    if (choice === undefined) throw new InvalidArgumentError(`Give one of ${choices.join(", ")}.`);
    return choice;
  };
}

export function parseWeight(text: string): number {
  const name = text.toLowerCase().replace(/[ -]/, "").replace("normal", "regular");
  const weight = /^\d+(\.\d+)?$/.test(text) ? Number(text) : 100 * (WEIGHT_NAMES.indexOf(name) + 1);
  if (!weight) throw new InvalidArgumentError(`Give a number such as 600, or one of ${WEIGHT_NAMES.join(", ")}.`);
  return weight;
}

export function parseSize(text: string): Size {
  const sides = text.split(/[x×]/i);
  if (sides.length !== 2) throw new InvalidArgumentError("Give the width and height, such as 64x32.");
  const [width, height] = sides.map((side) => wholeNumber(1, LONGEST_SIDE)(side.trim()));
  return { width, height };
}

export function parseRegion(text: string): Region {
  const [left, top, width, height] =
    /^(\d+),(\d+),(\d+)[,x](\d+)$/.exec(text.replace(/\s/g, ""))?.slice(1).map(Number) ?? [];
  if (!width || !height)
    throw new InvalidArgumentError("Give x,y,width,height in the picture's pixels, such as 10,0,64,32.");
  return { left, top, width, height };
}

/** Reads "20-7E,U+20AC", and adds it to an earlier use of the flag. */
export function parseRanges(text: string, earlier: readonly CodeRange[] = []): CodeRange[] {
  const ranges = text.split(",").map((range): CodeRange => {
    const [, start, end = start] = /^(?:U\+|0x)?([\da-f]+)(?:-(?:U\+|0x)?([\da-f]+))?$/i.exec(range.trim()) ?? [];
    const [first, last] = [parseInt(start, 16), parseInt(end, 16)];
    if (!(first <= last && last <= LAST_CODE_POINT))
      throw new InvalidArgumentError("Give hexadecimal code points or ranges, such as 20-7E,20AC.");
    return [first, last];
  });
  return [...earlier, ...ranges];
}
