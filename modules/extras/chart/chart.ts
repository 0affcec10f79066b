/** A chart's values and its range. */
import type { Chart } from "../../types/lcm-chart";
import { type Follower, type Plot, type Plotter, type Range, Share } from "./types";

/** Gives whether the range has changed. */
const widen = (plot: Plot, range: Range, value: number): boolean => {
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

export const chartOf = (plot: Plot, plotter: Plotter, follower?: Follower): Chart => {
  const values = plot.values;
  const isOpen = plot.openBelow || plot.openAbove;
  let count = 0;
  const chart = {
    min: NaN,
    max: NaN,
    redraw: (): void => plotter.redraw(count, chart.min, chart.max),
    clear: (): void => {
      count = 0;
      chart.min = plot.openBelow ? NaN : +plot.style.min!;
      chart.max = plot.openAbove ? NaN : +plot.style.max!;
      chart.redraw();
    },
    add: (given: number): void => {
      const known = given !== null && isFinite(given);
      const value = known ? +given : NaN;
      values[count++ % values.length] = value;
      const widened = isOpen && known && widen(plot, chart, value);
      if ((follower && follower(chart, value, count)) || widened) chart.redraw();
      else plotter.advance(count, chart.min, chart.max);
    },
  };
  chart.clear();
  return chart;
};
