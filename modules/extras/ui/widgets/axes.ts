/** Lays out a plot's axes: their scales, their ticks and the places of their labels. @startup */
import type { PlotAxis } from "../../../types/lcm-ui";
import { decimalsOf } from "../../menu/decimals";
import { lineHeightOf } from "../../menu/fit";
import { fixed } from "../../menu/fixed";
import type { Plot, Range, Scale, Tick } from "./plot-types";

interface Label {
  readonly value: number;
  text: string;
  width: number;
}

/** A value this near to a tick, in steps, is on it. */
const NEAR = 1e-6;
const LABEL_GAP = 2;

const scaleOf = (range: Range, start: number, end: number): Scale => {
  const factor = (end - start) / (range.max - range.min);
  return { start, end, factor, offset: start + 0.501 - range.min * factor };
};

/** Gives the labels, which the steps that it adds fill in. */
const labelsOf = (plot: Plot, axis: PlotAxis, range: Range): Label[] => {
  const decimals = decimalsOf(0, range.step)[0];
  const labels: Label[] = [];
  const write = (label: Label): void => {
    const digits = fixed(label.value, decimals);
    label.text = "" + (axis.label ? axis.label(+digits) : digits);
    plot.painter.useFont(plot);
    label.width = plot.painter.ruler(label.text);
  };
  const first = Math.ceil(range.min / range.step - NEAR);
  for (let count = 0; first + count <= range.max / range.step + NEAR; count++) {
    labels.push({ value: (first + count) * range.step, text: "", width: 0 });
    if (axis.label !== false) plot.painter.later(write, labels[count]);
  }
  return labels;
};

/** Sets the plot's `axes` in a later step. */
export const layOutAxes = (plot: Plot, tickLength: number): void => {
  const painter = plot.painter;
  const ranges = plot.ranges || ([plot.xAxis, plot.yAxis] as Range[]);
  const xLabels = labelsOf(plot, plot.xAxis!, ranges[0]);
  const yLabels = labelsOf(plot, plot.yAxis!, ranges[1]);
  painter.later(() => {
    painter.useFont(plot);
    const lineHeight = lineHeightOf(painter.display);
    const foot = plot.y + plot.height;
    const labelsY = foot - (plot.xAxis!.label === false ? 0 : lineHeight);
    const widest = yLabels.reduce((most, label) => Math.max(most, label.width), 0);
    const labelsRight = plot.x + Math.min(plot.width >> 1, widest);
    const across = scaleOf(ranges[0], labelsRight + tickLength, plot.x + plot.width - 1);
    const upright = scaleOf(ranges[1], labelsY - tickLength - 1, plot.y + (widest && lineHeight >> 1));
    const xTicks: Tick[] = [];
    const yTicks: Tick[] = [];
    // A label that would touch the one before it is left out.
    let freeAbove = foot;
    let freeFrom = plot.x;
    const placeY = (label: Label): void => {
      const y = Math.floor(upright.offset + label.value * upright.factor);
      const top = Math.min(y - (lineHeight >> 1), foot - lineHeight);
      const fits = top + lineHeight <= freeAbove && label.width <= labelsRight - plot.x;
      if (fits) freeAbove = top;
      yTicks.push([y, fits ? label.text : "", labelsRight - label.width, top]);
    };
    const placeX = (label: Label): void => {
      const x = Math.floor(across.offset + label.value * across.factor);
      const left = Math.min(Math.max(x - (label.width >> 1) + 1, labelsRight), across.end + 1 - label.width);
      const fits = left >= freeFrom;
      if (fits) freeFrom = left + label.width + LABEL_GAP;
      xTicks.push([x, fits ? label.text : "", left, labelsY]);
    };
    for (const label of yLabels) painter.later(placeY, label);
    for (const label of xLabels) painter.later(placeX, label);
    painter.later(() => (plot.axes = { across, upright, xTicks, yTicks }));
  });
};
