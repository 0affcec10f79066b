/** Draws the points of a series that the glass does not have yet. */
import { clamp } from "../../menu/kinds";
import type { Painter } from "../types";
import { isNumber } from "../values";
import type { Axes } from "./axes";
import type { Series } from "./series";

/** The numbers that one step turns into pixels, and that one step draws. */
const SCALED_IN_STEP = 8;
const DRAWN_IN_STEP = 24;
/** So far outside, a line's slope no longer shows. */
const FAR = 1e6;

const scaleSome = (series: Series, axes: Axes): void => {
  const points = series.points;
  const pixels = series.pixels;
  const across = axes.across;
  const upright = axes.upright;
  for (let at = pixels.length, end = Math.min(points.length, at + SCALED_IN_STEP); at < end; at += 2) {
    if (isNumber(points[at]) && isNumber(points[at + 1]))
      pixels.push(
        Math.floor(clamp(across.offset + points[at] * across.factor, -FAR, FAR)),
        Math.floor(clamp(upright.offset + points[at + 1] * upright.factor, -FAR, FAR)),
      );
    else pixels.push(NaN, NaN);
  }
};

const drawSome = (painter: Painter, series: Series, axes: Axes): void => {
  const display = painter.display;
  const left = axes.across.start;
  const top = axes.upright.end;
  const start = series.drawnCount;
  const pixels = series.pixels;
  const end = Math.min(pixels.length, start + DRAWN_IN_STEP);
  display.setClip(left, top, axes.across.end - left + 1, axes.upright.start - top + 1);
  display.drawPolyline(pixels.slice(start && start - 2, end), series.level);
  for (let at = start; series.marks && at < end; at += 2)
    if (isNumber(pixels[at])) display.fillRect(pixels[at] - 1, pixels[at + 1] - 1, 3, 3, series.level);
  display.setClip();
  series.drawnCount = end;
};

/** It goes no further than `count` numbers, so that a frame ends however fast the points come. */
export const drawCurve = (painter: Painter, series: Series, axes: Axes, count: number): void => {
  if (series.hasLostPoints || series.drawnCount >= Math.min(count, series.points.length)) return;
  if (series.pixels.length < Math.min(series.points.length, series.drawnCount + DRAWN_IN_STEP)) scaleSome(series, axes);
  else drawSome(painter, series, axes);
  painter.later(() => drawCurve(painter, series, axes, count));
};
