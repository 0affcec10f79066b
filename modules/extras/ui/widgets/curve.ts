/** Draws the points of a series that the glass does not have yet. */
import defer * as clipping from "./clipped-line";
import type { Plot, Scale, Series } from "./plot-types";

/** The points that one step draws. One whose pixel is not known yet counts twice. */
const POINTS_IN_STEP = 4;

/** What is no finite number gives NaN. */
const pixelOf = (scale: Scale, value: unknown): number =>
  typeof value == "number" && isFinite(value) ? Math.floor(scale.offset + value * scale.factor) : NaN;

/** It goes no further than `count` numbers, so that a frame ends however fast the points come. */
export const drawNewPoints = (plot: Plot, series: Series, count: number): void => {
  const display = plot.painter.display;
  const across = plot.axes!.across;
  const upright = plot.axes!.upright;
  const isInside = (x: number, y: number): boolean =>
    x >= across.start && x <= across.end && y >= upright.end && y <= upright.start;
  const drawSome = (): void => {
    const pixels = series.pixels;
    const end = series.hasLostPoints ? 0 : Math.min(count, series.points.length);
    let at = series.drawnCount;
    let isAfterInside = at > 0 && isInside(pixels[at - 2], pixels[at - 1]);
    for (let done = 0; at < end && done < POINTS_IN_STEP; at += 2, done++) {
      if (at == pixels.length) {
        pixels.push(pixelOf(across, series.points[at]), pixelOf(upright, series.points[at + 1]));
        done++;
      }
      const x = pixels[at];
      const y = pixels[at + 1];
      const isShown = isInside(x, y);
      if (isShown && isAfterInside) display.drawLine(pixels[at - 2], pixels[at - 1], x, y, series.level);
      else if (at) clipping.drawClipped(plot, pixels.slice(at - 2, at + 2), series.level);
      if (isShown && series.marks) clipping.drawMark(plot, x, y, series.level);
      else if (isShown && !isAfterInside) display.fillRect(x, y, 1, 1, series.level);
      isAfterInside = isShown;
    }
    series.drawnCount = at;
    if (at < end) plot.painter.later(drawSome);
  };
  plot.painter.later(drawSome);
};
