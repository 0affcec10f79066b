/** A plot. New points cost only their own lines, unless they move an axis. */
import type { PlotAxis } from "../../../types/lcm-ui";
import { eraseWidget } from "../widget-list";
import defer * as axesLayout from "./axes";
import defer * as curves from "./curve";
import defer * as follower from "./follow";
import type { Plot, Series, Tick } from "./plot-types";
import { updateSeries } from "./series";

const TICK_LENGTH = 2;
const GRID_LEVEL = 1;

const isComplete = (axis: PlotAxis): unknown => axis.min! < axis.max! && axis.step;

const drawLabel = (plot: Plot, tick: Tick): void => {
  plot.painter.useFont(plot);
  plot.painter.display.drawText(tick[2], tick[3], tick[1], plot.level);
};

/** Gray glass gets a grid too. */
const drawYTick = (plot: Plot, tick: Tick): void => {
  const display = plot.painter.display;
  const across = plot.axes!.across;
  if (display.levels > 2) display.fillRect(across.start, tick[0], across.end - across.start + 1, 1, GRID_LEVEL);
  display.fillRect(across.start - TICK_LENGTH, tick[0], TICK_LENGTH, 1, plot.level);
  drawLabel(plot, tick);
};

const drawXTick = (plot: Plot, tick: Tick): void => {
  plot.painter.display.fillRect(tick[0], plot.axes!.upright.start + 1, 1, TICK_LENGTH, plot.level);
  drawLabel(plot, tick);
};

const drawAxisLines = (plot: Plot): void => {
  const across = plot.axes!.across;
  const upright = plot.axes!.upright;
  plot.painter.display.fillRect(across.start, upright.end, 1, upright.start - upright.end, plot.level);
  plot.painter.display.fillRect(across.start, upright.start, across.end - across.start + 1, 1, plot.level);
};

const drawAxes = (plot: Plot): void => {
  for (const tick of plot.axes!.yTicks) plot.painter.later(drawYTick, plot, tick);
  for (const tick of plot.axes!.xTicks) plot.painter.later(drawXTick, plot, tick);
  plot.painter.later(drawAxisLines, plot);
};

const drawCurve = (plot: Plot, series: Series): void => curves.drawNewPoints(plot, series, series.points.length);

const draw = (plot: Plot, isBlank: boolean): void => {
  const painter = plot.painter;
  if (isBlank || !plot.axes || plot.series.some((series) => series.hasLostPoints)) {
    if (!isBlank) eraseWidget(plot);
    for (const series of plot.series) {
      series.drawnCount = 0;
      series.hasLostPoints = false;
      if (!plot.axes) series.pixels = [];
    }
    if (!plot.axes) painter.later(() => axesLayout.layOutAxes(plot, TICK_LENGTH));
    painter.later(drawAxes, plot);
  }
  for (const series of plot.series)
    if (series.drawnCount < series.points.length) painter.later(drawCurve, plot, series);
};

export const paintPlot = (plot: Plot): void => {
  const painter = plot.painter;
  for (const series of plot.series) if (series.value || series.hasGrown) painter.later(updateSeries, plot, series);
  if (!isComplete(plot.xAxis!) || !isComplete(plot.yAxis!)) painter.later(follower.chooseRanges, plot);
  painter.later(draw, plot, plot.isBlank);
};
