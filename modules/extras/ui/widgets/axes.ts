/** Lays out and draws a plot's axes: lines, ticks, labels, and on gray glass a grid. */
import type { PlotAxis, PlotWidget } from "../../../types/lcm-ui";
import { decimalsOf } from "../../menu/decimals";
import { CELL_WIDTH, lineHeightOf, rulerFor } from "../../menu/fit";
import { fixed } from "../../menu/fixed";
import type { Painter, Placed } from "../types";
import { NEAR, type Range } from "./range";

/** A value's pixel is `offset + value * factor`, rounded down. The range's ends lie at `start` and `end`. */
export interface Scale {
  readonly start: number;
  readonly end: number;
  readonly offset: number;
  readonly factor: number;
}

export interface Axes {
  readonly across: Scale;
  readonly upright: Scale;
  /** Adds the steps that draw them. */
  drawAxes(): void;
}

interface Tick {
  readonly value: number;
  readonly label: string;
  readonly width: number;
}

const TICK_LENGTH = 2;
const GRID_LEVEL = 1;

const scaleOf = (range: Range, start: number, end: number): Scale => {
  const factor = (end - start) / (range.max - range.min);
  return { start, end, factor, offset: start + 0.501 - range.min * factor };
};

/** Gives the ticks, which the steps that it adds fill in. */
const ticksOf = (painter: Painter, plot: Placed<PlotWidget>, axis: PlotAxis, range: Range): Tick[] => {
  const ruler = rulerFor(painter.display, CELL_WIDTH);
  const decimals = decimalsOf(0, range.step)[0];
  const ticks: Tick[] = [];
  const addTick = (index: number): void => {
    const digits = fixed(index * range.step, decimals);
    const tick = { value: index * range.step, label: "", width: 0 };
    ticks.push(tick);
    if (axis.label === false) return;
    tick.label = "" + (axis.label ? axis.label(+digits) : digits);
    tick.width = ruler(tick.label);
  };
  const first = Math.ceil(range.min / range.step - NEAR);
  for (let count = 0; first + count <= range.max / range.step + NEAR; count++)
    painter.laterIn(plot, addTick.bind(0, first + count));
  return ticks;
};

const placeAxes = (
  painter: Painter,
  plot: Placed<PlotWidget>,
  ranges: Range[],
  xTicks: Tick[],
  yTicks: Tick[],
): Axes => {
  const display = painter.display;
  const lineHeight = lineHeightOf(display);
  const level = plot.level;
  const right = plot.x + plot.width - 1;
  const labelsY = plot.y + plot.height - (plot.xAxis!.label === false ? 0 : lineHeight);
  const bottom = labelsY - TICK_LENGTH - 1;
  const labelsWidth = Math.min(
    plot.width >> 1,
    yTicks.reduce((most, tick) => Math.max(most, tick.width), 0),
  );
  const left = plot.x + labelsWidth + TICK_LENGTH;
  const across = scaleOf(ranges[0], left, right);
  const upright = scaleOf(ranges[1], bottom, plot.y + (labelsWidth && lineHeight >> 1));
  // A label that would touch the one before it is left out.
  let freeAbove = 0;
  let freeFrom = 0;

  const drawYTick = (tick: Tick): void => {
    const y = Math.floor(upright.offset + tick.value * upright.factor);
    const labelY = Math.min(y - (lineHeight >> 1), plot.y + plot.height - lineHeight);
    if (display.levels > 2) display.fillRect(left, y, right - left + 1, 1, GRID_LEVEL);
    display.fillRect(left - TICK_LENGTH, y, TICK_LENGTH, 1, level);
    if (labelY + lineHeight > freeAbove || tick.width > labelsWidth) return;
    display.drawText(plot.x + labelsWidth - tick.width, (freeAbove = labelY), tick.label, level);
  };
  const drawXTick = (tick: Tick): void => {
    const x = Math.floor(across.offset + tick.value * across.factor);
    const labelX = Math.min(Math.max(x - (tick.width >> 1) + 1, left - TICK_LENGTH), right + 1 - tick.width);
    display.fillRect(x, bottom + 1, 1, TICK_LENGTH, level);
    if (labelX < freeFrom) return;
    display.drawText(labelX, labelsY, tick.label, level);
    freeFrom = labelX + tick.width + 2;
  };

  return {
    across,
    upright,
    drawAxes: () => {
      freeAbove = plot.y + plot.height;
      freeFrom = plot.x;
      yTicks.forEach((tick) => painter.laterIn(plot, drawYTick.bind(0, tick)));
      xTicks.forEach((tick) => painter.laterIn(plot, drawXTick.bind(0, tick)));
      painter.later(() => {
        display.fillRect(left, upright.end, 1, bottom - upright.end, level);
        display.fillRect(left, bottom, right - left + 1, 1, level);
      });
    },
  };
};

/** Takes the ranges of x and y, and calls `onDone` from a later step. */
export const layOutAxes = (
  painter: Painter,
  plot: Placed<PlotWidget>,
  ranges: Range[],
  onDone: (axes: Axes) => void,
): void => {
  const xTicks = ticksOf(painter, plot, plot.xAxis!, ranges[0]);
  const yTicks = ticksOf(painter, plot, plot.yAxis!, ranges[1]);
  painter.laterIn(plot, () => onDone(placeAxes(painter, plot, ranges, xTicks, yTicks)));
};
