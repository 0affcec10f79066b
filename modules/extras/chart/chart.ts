/** A chart's values and its methods. */
import type { Chart } from "../../types/lcm-chart";
import type { AdjustRange, Plot, Plotter } from "./types";

export const chartOf = (plot: Plot, plotter: Plotter, adjust?: AdjustRange): Chart => {
  const values = plot.values;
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
      const value = given !== null && isFinite(given) ? +given : NaN;
      values[count++ % values.length] = value;
      if (adjust && adjust(plot, chart, value, count)) chart.redraw();
      else plotter.advance(count, chart.min, chart.max);
    },
  };
  chart.clear();
  return chart;
};
