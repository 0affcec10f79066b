/** Moves the open ends of a chart's range out to hold each new value. */
import { type AdjustRange, Share } from "./types";

export const widen: AdjustRange = (plot, range, value) => {
  if (isNaN(value)) return false;
  const below = plot.openBelow && !(value >= range.min || (!plot.openAbove && value >= range.max));
  const above = plot.openAbove && !(value <= range.max || (!plot.openBelow && value <= range.min));
  if (!below && !above) return false;
  const otherEnd = below ? range.max : range.min;
  // Arithmetic on the RP2040 turns a NaN into an infinity.
  const margin = isNaN(otherEnd) ? 0 : Math.abs(otherEnd - value) * Share.Headroom;
  if (below) range.min = value - margin;
  if (above) range.max = value + margin;
  return true;
};
