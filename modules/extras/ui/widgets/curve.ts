/** Draws the points of a series that the glass does not have yet. */
import type { Axes, Plot, Scale, Series } from "./plot-types";

/** The numbers that one step turns into pixels, and that one step draws. */
const SCALED_IN_STEP = 6;
const DRAWN_IN_STEP = 24;
/** So far outside, a line's slope no longer shows. */
const FAR = 1e6;

/** What is no finite number gives NaN, at which a polyline breaks. */
const pixelOf = (scale: Scale, value: unknown): number => {
  const pixel = typeof value == "number" && isFinite(value) ? Math.floor(scale.offset + value * scale.factor) : NaN;
  return pixel > FAR ? FAR : pixel < -FAR ? -FAR : pixel;
};

const scaleSome = (series: Series, axes: Axes): void => {
  const points = series.points;
  for (let at = series.pixels.length, end = Math.min(points.length, at + SCALED_IN_STEP); at < end; at += 2)
    series.pixels.push(pixelOf(axes.across, points[at]), pixelOf(axes.upright, points[at + 1]));
};

const drawSome = (plot: Plot, series: Series, axes: Axes): void => {
  const display = plot.painter.display;
  const left = axes.across.start;
  const top = axes.upright.end;
  const start = series.drawnCount;
  const pixels = series.pixels;
  const end = (series.drawnCount = Math.min(pixels.length, start + DRAWN_IN_STEP));
  display.setClip(left, top, axes.across.end - left + 1, axes.upright.start - top + 1);
  display.drawPolyline(pixels.slice(start && start - 2, end), series.level);
  for (let at = start; series.marks && at < end; at += 2)
    if (isFinite(pixels[at] + pixels[at + 1])) display.fillRect(pixels[at] - 1, pixels[at + 1] - 1, 3, 3, series.level);
  display.setClip();
};

/** It goes no further than `count` numbers, so that a frame ends however fast the points come. */
export const drawNewPoints = (plot: Plot, series: Series, count: number): void => {
  const drawNext = (): void => {
    if (series.hasLostPoints || series.drawnCount >= Math.min(count, series.points.length)) return;
    if (series.pixels.length < Math.min(series.points.length, series.drawnCount + DRAWN_IN_STEP))
      scaleSome(series, plot.axes!);
    else drawSome(plot, series, plot.axes!);
    plot.painter.later(drawNext);
  };
  plot.painter.later(drawNext);
};
