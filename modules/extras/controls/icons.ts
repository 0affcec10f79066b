import { fail } from "../../extension";
import { numeric, wholeInRange } from "../../hal/numbers";

/** Checks the argument of `setIcons`, and pads it with 0. Gives nothing where the icons are to go off. */
export const iconLevels = (
  levels: ArrayLike<number | boolean> | undefined,
  count: number,
  highest: number,
): number[] | undefined => {
  const dots: number[] = [];
  if (!levels) return undefined;
  if (!(levels.length <= count)) fail("setIcons takes an array of up to " + count + " levels");
  for (let index = 0; index < count; index++) dots.push(wholeInRange("level", numeric(levels[index] || 0), 0, highest));
  return dots;
};
