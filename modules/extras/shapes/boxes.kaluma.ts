/** Boxes with round corners. Circles and ellipses are boxes that are all corners. @startup */
import type { ContextSurface } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import { cornerOf, Prepared } from "./corners.kaluma";
import defer * as largeBoxes from "./large-boxes.kaluma";
import type { FillRect } from "./large-boxes.kaluma";
import defer * as outlines from "./outlines.kaluma";
import { Quarter } from "./outlines.kaluma";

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

export const boxDrawer = (surface: ContextSurface, fillRect: GraphicDisplay["fillRect"]): DrawBox => {
  const penFor = surface.pen;
  return (left, top, right, bottom, radiusX, radiusY, filled, level) => {
    const width = right - left + 2 * radiusX + 1;
    const height = bottom - top + 2 * radiusY + 1;
    const pen = penFor(left - radiusX, top - radiusY, width, height, level);
    if (!pen) return;
    if (
      radiusX > Prepared.LargestRadius ||
      radiusY > Prepared.LargestRadius ||
      width + height > LARGEST_BOX ||
      (radiusY <= FEW_RUNS_RADIUS && (filled || pen.finish) && width * height > MOST_PIXELS)
    ) {
      const fill: FillRect = (x, y, across, down) => fillRect(x, y, across, down, level);
      return largeBoxes.drawInRuns(fill, surface.clip[3], left, top, right, bottom, radiusX, radiusY, filled);
    }

    const { gc, scaleX, scaleY } = pen;
    // In the pen's context, the box between the corners' centres.
    const x = left * scaleX + pen.shiftX;
    const y = top * scaleY + pen.shiftY;
    const across = (right - left + 1) * scaleX;
    const down = (bottom - top + 1) * scaleY;
    gc.setFillColor(pen.color);
    if (!filled) {
      outlines.drawOutline(surface, pen, radiusX, radiusY, left, top, right, bottom, Quarter.All);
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
