/** A plot. New points cost only their own lines, unless they move an axis. */
import type { PlotWidget } from "../../../types/lcm-ui";
import { CELL_WIDTH, lineHeightOf, rulerFor } from "../../menu/fit";
import type { Paint, Painter, Placed } from "../types";
import defer * as axesLayout from "./axes";
import defer * as curves from "./curve";
import defer * as follower from "./follow";
import { type Range, rangeOf } from "./range";
import { type Series, startSeries, takePoints, trimSeries } from "./series";

const USUAL_KEEP = 250;
/** The room for a label of the x axis, with its gap. */
const X_LABEL = "00000";

export const createPlot = (painter: Painter, plot: Placed<PlotWidget>): Paint => {
  const display = painter.display;
  const all = plot.series as Series[];
  const keep = plot.keep || USUAL_KEEP;
  const xAxis = plot.xAxis!;
  const yAxis = plot.yAxis!;
  const follows = [xAxis.min, xAxis.max, yAxis.min, yAxis.max].includes(undefined);
  let xRange: Range | undefined;
  let yCount = 0;
  let xCount = 0;
  let ranges: Range[] = [];
  let axes: axesLayout.Axes | undefined;
  all.forEach((series) => startSeries(series, keep));

  const countTicks = (): void => {
    xCount = Math.max(1, Math.floor(plot.width / rulerFor(display, CELL_WIDTH)(X_LABEL)));
    yCount = Math.max(1, Math.floor(plot.height / (lineHeightOf(display) + 3)) - 1);
  };
  const scanAll = (): void => {
    xRange = xAxis.span ? follower.movingRange(xAxis, all, xCount, xRange) : undefined;
    const sight = xRange || xAxis;
    const left = sight.min === undefined ? -Infinity : sight.min;
    const right = sight.max === undefined ? Infinity : sight.max;
    all.forEach((series) => painter.later(() => follower.scan(painter, series, left, right)));
  };
  const chooseAxes = (): void => {
    const extent = follows ? follower.wholeExtent(all) : [];
    const wanted = [
      xRange || rangeOf(xAxis, extent[0] || 0, extent[1] || 0, xCount),
      rangeOf(yAxis, extent[2] || 0, extent[3] || 0, yCount),
    ];
    const isKnown = (range: Range, index: number): boolean =>
      range.min == ranges[index].min && range.max == ranges[index].max && range.step == ranges[index].step;
    if (axes && wanted.every(isKnown)) return;
    ranges = wanted;
    axes = undefined;
    axesLayout.layOutAxes(painter, plot, ranges, (laidOut) => (axes = laidOut));
  };
  let drawnAxes: axesLayout.Axes | undefined;
  const draw = (isBlank: boolean): void => {
    const current = axes!;
    if (isBlank || current != drawnAxes || all.some((series) => series.hasLostPoints)) {
      if (!isBlank) display.fillRect(plot.x, plot.y, plot.width, plot.height, plot.background);
      all.forEach((series) => {
        series.drawnCount = 0;
        series.hasLostPoints = false;
        if (current != drawnAxes) series.pixels = [];
      });
      drawnAxes = current;
      painter.later(current.drawAxes);
    }
    all.forEach((series) => painter.later(() => curves.drawCurve(painter, series, current, series.points.length)));
  };

  return (_, isBlank) => {
    if (!xCount) painter.laterIn(plot, countTicks);
    all.forEach((series) => {
      if (series.value !== undefined) painter.later(() => takePoints(series));
      else if (series.hasGrown) trimSeries(series, keep);
    });
    if (follows) painter.later(scanAll);
    if (follows || !axes) painter.later(chooseAxes);
    painter.later(() => draw(isBlank));
  };
};
