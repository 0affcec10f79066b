/** The steps of a choice or a number. */
import type { MenuItem, MenuValue } from "../../types/lcm-menu";
import defer * as fractions from "./decimals";
import defer * as digits from "./fixed";
import { clamp } from "./kinds";

/** A value this near to the grid, in steps, is on it. */
const NEAR = 1e-6;

const limited = (item: MenuItem, place: number, count: number): number =>
  item.wrap && count < Infinity ? ((place % count) + count) % count : clamp(place, 0, count - 1);

/** The value this many steps on. A number's values are `min` plus whole steps; one between those first goes to its neighbour. */
export const stepped = (item: MenuItem, value: MenuValue, steps: number): MenuValue => {
  const choices = item.choices;
  if (choices) return choices[limited(item, choices.indexOf(value) + steps, choices.length)];
  const step = item.step || 1;
  const origin = item.min!;
  // Without a least value there is no grid.
  if (origin == -Infinity) return Math.min((value as number) + steps * step, item.max!);
  const place = ((value as number) - origin) / step;
  const from = steps > 0 ? Math.floor(place + NEAR) : Math.ceil(place - NEAR);
  const next = origin + step * limited(item, from + steps, Math.floor((item.max! - origin) / step + NEAR) + 1);
  const decimals = (step % 1 || origin % 1) && fractions.decimalsOf(origin, step);
  // Read back from its digits, a value equals the same literal in the program, which on Espruino is not the nearest
  // double.
  return clamp(decimals && decimals[1] ? +digits.fixed(next, decimals[0]) : next, origin, item.max!);
};
