/** A strip chart: each value takes one column, and the older ones move to the left. */
import { fail, type GraphicCore, graphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { Chart, ChartMethods, ChartStyle } from "../../types/lcm-chart";
import { createPlotter } from "./plotter";

/** An open end of the range grows by this share beyond the value that broke it, so that it seldom needs to. */
const HEADROOM = 0.25;

const createChart = (
  core: GraphicCore,
  x: number,
  y: number,
  width: number,
  height: number,
  style: ChartStyle,
): Chart => {
  const openBelow = style.min === undefined;
  const openAbove = style.max === undefined;
  const values = new Float64Array(width + 1);
  // While the range is empty, values lie at its fixed end, or else in the middle.
  const restingShare = openAbove == openBelow ? 0.5 : +openBelow;
  const plotter = createPlotter(core, { x, y, width, height, style, values, restingShare });
  let count = 0;

  /** Gives whether the range has changed. */
  const widen = (value: number): boolean => {
    const below = openBelow && !(value >= chart.min || (!openAbove && value >= chart.max));
    const above = openAbove && !(value <= chart.max || (!openBelow && value <= chart.min));
    if (!below && !above) return false;
    const otherEnd = below ? chart.max : chart.min;
    // Arithmetic on the RP2040 turns a NaN into an infinity.
    const margin = isNaN(otherEnd) ? 0 : Math.abs(otherEnd - value) * HEADROOM;
    if (below) chart.min = value - margin;
    if (above) chart.max = value + margin;
    return true;
  };

  const chart = {
    min: NaN,
    max: NaN,
    redraw: (): void => plotter.redraw(count, chart.min, chart.max),
    clear: (): void => {
      count = 0;
      chart.min = openBelow ? NaN : +style.min!;
      chart.max = openAbove ? NaN : +style.max!;
      chart.redraw();
    },
    add: (value: number): void => {
      const known = value !== null && isFinite(value);
      values[count++ % values.length] = known ? +value : NaN;
      if (known && widen(+value)) chart.redraw();
      else plotter.advance(count, chart.min, chart.max);
    },
  };
  chart.clear();
  return chart;
};

export const name = "lcm-chart";
export { version } from "../../extension";

export const attach = (display: GraphicDisplay): ChartMethods => {
  const core = graphicCore(display, name);
  return {
    createChart: (left, top, across, down, given) => {
      const style = given || {};
      const x = Math.floor(left);
      const y = Math.floor(top);
      const width = Math.floor(across);
      const height = Math.floor(down);
      if (!(x >= 0 && y >= 0 && width > 0 && height > 0 && x + width <= display.width && y + height <= display.height))
        fail("a chart must lie within the display's " + display.width + "x" + display.height + " pixels");
      if ([style.min, style.max].some((end) => end !== undefined && !isFinite(end)) || +style.min! >= +style.max!)
        fail("min and max must be numbers, with min below max");
      return createChart(core, x, y, width, height, style);
    },
  };
};
