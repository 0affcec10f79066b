/** The ends and the ticks of a plot's axis. */
import type { PlotAxis } from "../../../types/lcm-ui";
import type { Range } from "./plot-types";

/** A value this near to a tick, in steps, is on it. */
const NEAR = 1e-6;

/** The least of 1, 2 or 5 times a power of ten that divides a length into at most `count` steps. */
const roundStep = (length: number, count: number): number => {
  const least = (length / count) * (1 - NEAR);
  const power = +("1e" + Math.floor(Math.log(least) / Math.LN10));
  return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
};

/** The program's step counts unless it gives several times as many ticks as there is room to label. */
export const stepFor = (axis: PlotAxis, length: number, count: number): number =>
  axis.step && length / axis.step <= 4 * count ? axis.step : roundStep(length, count);

export const tickBelow = (value: number, step: number): number => Math.floor(value / step + NEAR) * step;
export const tickAbove = (value: number, step: number): number => Math.ceil(value / step - NEAR) * step;

/** An end that the axis leaves open is the nearest tick that holds the values from `lowest` to `highest`. */
export const rangeOf = (axis: PlotAxis, lowest: number, highest: number, count: number): Range => {
  const isMinOpen = axis.min === undefined;
  const isMaxOpen = axis.max === undefined;
  let min = isMinOpen ? lowest : axis.min!;
  let max = isMaxOpen ? highest : axis.max!;
  // Values that differ only by rounding errors count as one.
  if (max - min <= Math.abs(max) * NEAR * NEAR) {
    if (isMaxOpen) max = min + Math.max(1, Math.abs(min) * NEAR);
    else if (isMinOpen) min = max - Math.max(1, Math.abs(max) * NEAR);
  }
  const step = stepFor(axis, max - min, count);
  return { min: isMinOpen ? tickBelow(min, step) : min, max: isMaxOpen ? tickAbove(max, step) : max, step };
};
