/** A strip chart: each value takes one column, and the older ones move to the left. */
import { graphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { ChartMethods } from "../../types/lcm-chart";
import defer * as setup from "./setup";

export const name = "lcm-chart";
export { version } from "../../extension";

export const attach = (display: GraphicDisplay): ChartMethods => {
  const core = graphicCore(display, name);
  return { createChart: (x, y, width, height, style) => setup.createChart(core, x, y, width, height, style || {}) };
};
