/** A strip chart: each value takes one column, and the older ones move to the left. */
import { fail, graphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { Chart, ChartMethods, ChartStyle } from "../../types/lcm-chart";
import type { Regions } from "../../types/lcm-regions";
import { regionMethods } from "../regions/regions";

/** An open end of the range grows by this share beyond the value that broke it, so that it seldom needs to. */
const HEADROOM = 0.25;

const createChart = (
  display: GraphicDisplay,
  scroll: Regions["scrollRect"],
  x: number,
  y: number,
  width: number,
  height: number,
  style: ChartStyle,
): Chart => {
  const background = style.background || 0;
  const openBelow = style.min === undefined;
  const openAbove = style.max === undefined;
  /** A ring, with NaN for a gap. It has one more than is shown: the value from which the first column's line comes. */
  const values = new Float64Array(width + 1);
  let count = 0;

  const rowOf = (value: number): number => {
    // While the range is empty, values lie at its fixed end, or else in the middle.
    const share =
      chart.max > chart.min ? (value - chart.min) / (chart.max - chart.min) : openAbove == openBelow ? 0.5 : +openBelow;
    return y + height - 1 - Math.round(Math.max(0, Math.min(1, share)) * (height - 1));
  };
  /** Draws the value with that serial number. */
  const plot = (index: number): void => {
    const value = values[index % values.length];
    if (isNaN(value)) return;
    const before = index ? values[(index - 1) % values.length] : NaN;
    const row = rowOf(value);
    // The column reaches to the foot, or to just short of the last value.
    let other = style.filled ? y + height - 1 : isNaN(before) ? row : rowOf(before);
    if (!style.filled && other != row) other += other < row ? 1 : -1;
    display.fillRect(x + width - count + index, Math.min(row, other), 1, Math.abs(row - other) + 1, style.level);
  };
  /** Gives whether the range has changed. */
  const widen = (value: number): boolean => {
    const below = openBelow && !(value >= chart.min || (!openAbove && value >= chart.max));
    const above = openAbove && !(value <= chart.max || (!openBelow && value <= chart.min));
    const otherEnd = below ? chart.max : chart.min;
    // Arithmetic on the RP2040 turns a NaN into an infinity.
    const margin = isNaN(otherEnd) ? 0 : Math.abs(otherEnd - value) * HEADROOM;
    if (below) chart.min = value - margin;
    if (above) chart.max = value + margin;
    return below || above;
  };

  const chart = {
    min: NaN,
    max: NaN,
    redraw: (): void => {
      display.fillRect(x, y, width, height, background);
      for (let index = Math.max(0, count - width); index < count; index++) plot(index);
    },
    clear: (): void => {
      count = 0;
      chart.min = openBelow ? NaN : +style.min!;
      chart.max = openAbove ? NaN : +style.max!;
      chart.redraw();
    },
    add: (value: number): void => {
      const known = value !== null && isFinite(value);
      values[count++ % values.length] = known ? +value : NaN;
      if (known && widen(+value)) return chart.redraw();
      scroll(x, y, width, height, -1, 0, background);
      plot(count - 1);
    },
  };
  chart.clear();
  return chart;
};

export const name = "lcm-chart";
export { version } from "../../extension";

export const attach = (display: GraphicDisplay): ChartMethods => {
  graphicCore(display, "lcm-chart");
  const scroll = regionMethods(display).scrollRect;
  return {
    createChart: (x, y, width, height, given) => {
      const style = given || {};
      x = Math.floor(x);
      y = Math.floor(y);
      width = Math.floor(width);
      height = Math.floor(height);
      if (!(
        x >= 0 &&
        y >= 0 &&
        width > 0 &&
        height > 0 &&
        x + width <= display.width &&
        y + height <= display.height
      )) {
        fail("a chart must lie within the display's " + display.width + "x" + display.height + " pixels");
      }
      if ([style.min, style.max].some((end) => end !== undefined && !isFinite(end)) || +style.min! >= +style.max!)
        fail("min and max must be numbers, with min below max");
      return createChart(display, scroll, x, y, width, height, style);
    },
  };
};
