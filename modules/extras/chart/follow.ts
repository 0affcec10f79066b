/** Narrows a chart's range to the values in sight. It keeps the extremes of each block of values, so it never reads them all. */
import { type AdjustRange, type Plot, type Range, Share } from "./types";
import { widen } from "./widen";

const BLOCK = 8;

/** Gives whether the range has changed. */
const narrow = (plot: Plot, range: Range, lowest: number, highest: number): boolean => {
  // With only gaps in sight there is nothing to follow.
  if (lowest > highest || !(range.max > range.min)) return false;
  const min = plot.openBelow ? lowest : range.min;
  const max = plot.openAbove ? highest : range.max;
  if (max - min >= (range.max - range.min) * Share.LeastFilled) return false;
  const margin = Math.max(max - min, 0) * Share.Headroom;
  if (plot.openBelow) range.min = Math.min(min, max) - margin;
  if (plot.openAbove) range.max = Math.max(min, max) + margin;
  return true;
};

export const createFollower = (): AdjustRange => {
  // The newest block comes first.
  let lows: number[];
  let highs: number[];
  return (plot, range, value, count) => {
    const widened = widen(plot, range, value, count);
    if (count == 1) {
      lows = [];
      highs = [];
    }
    if (count % BLOCK == 1) {
      lows.unshift(Infinity);
      highs.unshift(-Infinity);
    }
    if (!isNaN(value)) {
      lows[0] = Math.min(lows[0], value);
      highs[0] = Math.max(highs[0], value);
    }
    const outOfSight = count - plot.width;
    if (outOfSight <= 0 || outOfSight % BLOCK) return widened;
    lows.pop();
    highs.pop();
    return narrow(plot, range, Math.min.apply(0, lows), Math.max.apply(0, highs)) || widened;
  };
};
