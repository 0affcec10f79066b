/**
 * Checks a chart's box and style, and puts the chart together.
 * @startup
 */
import { fail, type GraphicCore } from "../../extension";
import type { Chart, ChartStyle } from "../../types/lcm-chart";
import { chartOf } from "./chart";
import defer * as following from "./follow";
import { createPlotter } from "./plotter";
import defer * as widening from "./widen";

export const createChart = (
  core: GraphicCore,
  left: number,
  top: number,
  across: number,
  down: number,
  style: ChartStyle,
): Chart => {
  const display = core.user!;
  const x = Math.floor(left);
  const y = Math.floor(top);
  const width = Math.floor(across);
  const height = Math.floor(down);
  if (!(x >= 0 && y >= 0 && width > 0 && height > 0 && x + width <= display.width && y + height <= display.height))
    fail("a chart must lie within the display's " + display.width + "x" + display.height + " pixels");
  if ([style.min, style.max].some((end) => end !== undefined && !isFinite(end)) || +style.min! >= +style.max!)
    fail("min and max must be numbers, with min below max");
  const openBelow = style.min === undefined;
  const openAbove = style.max === undefined;
  if (style.follow && !openBelow && !openAbove) fail("follow needs an end that can move: leave min or max out");
  // While the range is empty, values lie at its fixed end, or else in the middle.
  const restingShare = openAbove == openBelow ? 0.5 : +openBelow;
  const plot = { x, y, width, height, style, values: new Float64Array(width + 1), restingShare, openBelow, openAbove };
  const adjust = style.follow ? following.createFollower() : openBelow || openAbove ? widening.widen : undefined;
  return chartOf(plot, createPlotter(core, plot), adjust);
};
