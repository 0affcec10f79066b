import { fail } from "../hal/errors";
import { numeric, wholeInRange } from "../hal/numbers";

/** Checks the argument of `setIcons`, and pads it with 0. */
export const iconLevels = (levels: ArrayLike<number | boolean>, count: number, highest: number): number[] => {
  const dots: number[] = [];
  if (!(levels.length <= count)) fail("setIcons takes an array of up to " + count + " levels");
  for (let index = 0; index < count; index++) dots.push(wholeInRange("level", numeric(levels[index] || 0), 0, highest));
  return dots;
};
