/** Boxes with round corners. Circles and ellipses are boxes that are all corners. */
import type { ContextSurface } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import { cornerOf, drawOutline, findRuns, LARGEST_PREPARED, outlineOf, Quarter } from "./corners.kaluma";

type FillRect = (x: number, y: number, width: number, height: number) => void;

/** Takes the centres of the corners, as whole numbers. */
export type DrawBox = (
  left: number,
  top: number,
  right: number,
  bottom: number,
  radiusX: number,
  radiusY: number,
  filled: boolean,
  level?: number,
) => void;

/** The firmware has 16 bits, and walks the pixels that are out of sight too. */
const LARGEST_BOX = 400;
/** A corner up to this has so few runs that plain rectangles beat filling or stencilling a box of more pixels. */
const FEW_RUNS_RADIUS = 8;
const MOST_PIXELS = 2500;

/** With the display's own `fillRect`, and only the rows in sight. */
const drawInRuns = (
  fill: FillRect,
  rows: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
  radiusX: number,
  radiusY: number,
  filled: boolean,
): void => {
  fill(left - radiusX, top + 1, filled ? right - left + 2 * radiusX + 1 : 1, bottom - top - 1);
  if (!filled) fill(right + radiusX, top + 1, 1, bottom - top - 1);
  for (let sign = -1; sign < 2; sign += 2) {
    const y = sign < 0 ? top : bottom;
    const first = Math.max(0, sign < 0 ? y - rows : -y);
    const runs = findRuns(radiusX, radiusY, first, Math.min(radiusY, sign < 0 ? y : rows - y));
    for (let at = 1, near = first; at < runs.length; near = runs[at] + 1, at += 2) {
      const reach = runs[at - 1];
      const far = runs[at];
      const row = sign < 0 ? y - far : y + near;
      const across = right - left + 2 * reach + 1;
      const step = runs[at + 1] < 0 ? across : reach - runs[at + 1];
      fill(left - reach, row, filled ? across : 1, far - near + 1);
      if (filled) continue;
      fill(right + reach, row, 1, far - near + 1);
      if (step < 2) continue;
      fill(left - reach, y + sign * far, step, 1);
      fill(right + reach + 1 - step, y + sign * far, step, 1);
    }
  }
};

export const boxDrawer = (surface: ContextSurface, fillRect: GraphicDisplay["fillRect"]): DrawBox => {
  const penFor = surface.pen;
  return (left, top, right, bottom, radiusX, radiusY, filled, level) => {
    const width = right - left + 2 * radiusX + 1;
    const height = bottom - top + 2 * radiusY + 1;
    const pen = penFor(left - radiusX, top - radiusY, width, height, level);
    if (!pen) return;
    if (
      radiusX > LARGEST_PREPARED ||
      radiusY > LARGEST_PREPARED ||
      width + height > LARGEST_BOX ||
      (radiusY <= FEW_RUNS_RADIUS && (filled || pen.finish) && width * height > MOST_PIXELS)
    ) {
      const fill: FillRect = (x, y, across, down) => fillRect(x, y, across, down, level);
      return drawInRuns(fill, surface.clip[3], left, top, right, bottom, radiusX, radiusY, filled);
    }

    const { gc, scaleX, scaleY } = pen;
    // In the pen's context, the box between the corners' centres.
    const x = left * scaleX + pen.shiftX;
    const y = top * scaleY + pen.shiftY;
    const across = (right - left + 1) * scaleX;
    const down = (bottom - top + 1) * scaleY;
    gc.setFillColor(pen.color);
    if (!filled) {
      drawOutline(pen, outlineOf(surface, radiusX, radiusY), left, top, right, bottom, Quarter.All);
      if (right > left) {
        gc.fillRect(x, y - radiusY * scaleY, across, scaleY);
        gc.fillRect(x, y + down + (radiusY - 1) * scaleY, across, scaleY);
      }
      if (bottom > top) {
        gc.fillRect(x - radiusX * scaleX, y, scaleX, down);
        gc.fillRect(x + across + (radiusX - 1) * scaleX, y, scaleX, down);
      }
    } else {
      const corner = cornerOf(radiusX, radiusY);
      const native = radiusX == radiusY && scaleX == scaleY;
      // After the firmware's own shape, one row completes each run that lacks a pixel.
      const runs = native ? corner.lacking : corner.runs;
      if (native) gc.fillRoundRect(x - radiusX, y - radiusY, width, height, radiusX);
      else gc.fillRect(x - radiusX * scaleX, y, width * scaleX, down);
      for (let at = 1, near = 0, count = runs.length; at < count; at += 2) {
        const reach = runs[at - 1] * scaleX;
        const far = runs[at] * scaleY;
        const rows = native ? 1 : far - near;
        gc.fillRect(x - reach, y - far, across + 2 * reach, rows);
        gc.fillRect(x - reach, y + down + far - rows, across + 2 * reach, rows);
        near = far;
      }
    }
    if (pen.finish) pen.finish();
  };
};
