/** Boxes with round corners. Circles and ellipses are boxes that are all corners. */
import type { ContextSurface, Pen } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import { cornerOf, drawOutline, drawRuns, fillerOf, findRuns, LARGEST_PREPARED, outlineOf } from "./corners.kaluma";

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

/** A prepared corner that lies this far from the origin is out of sight, and still within the firmware's 16 bits. */
const BEYOND = 400;
/** With more than this between the corners, plain rectangles are quicker there than a stencil, or than filling by pixels. */
const STENCIL_ROWS = 8;
const FILLED_PIXELS = 2500;

export const boxDrawer = (surface: ContextSurface, fillRect: GraphicDisplay["fillRect"]): DrawBox => {
  const penFor = surface.pen;

  /** The rows from the centres on row `y` outwards, to the top (`sign` -1) or the bottom (1). */
  const drawCap = (
    pen: Pen,
    left: number,
    right: number,
    y: number,
    sign: number,
    radiusX: number,
    radiusY: number,
    filled: boolean,
  ): void => {
    if (filled) return drawRuns(fillerOf(pen), cornerOf(radiusX, radiusY).runs, 0, left, right, y, sign, true);
    const outline = outlineOf(surface, radiusX, radiusY);
    drawOutline(pen, outline, left, y, true, sign < 0);
    drawOutline(pen, outline, right, y, false, sign < 0);
    if (right > left) fillerOf(pen)(left, y + sign * radiusY, right - left, 1);
  };

  /** The two caps and what lies between them, each on its own. */
  const drawInParts: DrawBox = (left, top, right, bottom, radiusX, radiusY, filled, level) => {
    const fill = (x: number, y: number, width: number, height: number): void => fillRect(x, y, width, height, level);
    const width = right - left + 2 * radiusX + 1;
    fill(left - radiusX, top, filled ? width : 1, bottom - top);
    if (!filled) fill(right + radiusX, top, 1, bottom - top);
    for (let sign = -1; sign < 2; sign += 2) {
      const y = sign < 0 ? top : bottom;
      if (radiusX > LARGEST_PREPARED || radiusY > LARGEST_PREPARED) {
        const first = Math.max(0, sign < 0 ? y - surface.clip[3] : -y);
        const last = Math.min(radiusY, sign < 0 ? y : surface.clip[3] - y);
        drawRuns(fill, findRuns(radiusX, radiusY, first, last), first, left, right, y, sign, filled);
      } else {
        const pen = penFor(left - radiusX, sign < 0 ? y - radiusY : y, width, radiusY + 1, level);
        if (!pen) continue;
        drawCap(pen, Math.max(left, -BEYOND), Math.min(right, BEYOND), y, sign, radiusX, radiusY, filled);
        if (pen.finish) pen.finish();
      }
    }
  };

  return (left, top, right, bottom, radiusX, radiusY, filled, level) => {
    const width = right - left + 2 * radiusX + 1;
    const straight = bottom - top;
    const pen = penFor(left - radiusX, top - radiusY, width, straight + 2 * radiusY + 1, level);
    if (!pen) return;
    if (
      radiusX > LARGEST_PREPARED ||
      radiusY > LARGEST_PREPARED ||
      width + straight > BEYOND ||
      (pen.finish ? straight > STENCIL_ROWS : filled && straight * width > FILLED_PIXELS)
    )
      return drawInParts(left, top, right, bottom, radiusX, radiusY, filled, level);
    if (filled && radiusX == radiusY && pen.scaleX == pen.scaleY) {
      const fill = fillerOf(pen);
      const lacking = cornerOf(radiusX, radiusY).lacking;
      pen.gc.fillRoundRect(
        left - radiusX + pen.shiftX,
        top - radiusY + pen.shiftY,
        width,
        straight + 2 * radiusY + 1,
        radiusX,
      );
      // A row through a lacking pixel and its mirror image lies within the shape.
      for (let at = 0; at < lacking.length; at += 2) {
        fill(left - lacking[at], top - lacking[at + 1], right - left + 2 * lacking[at] + 1, 1);
        fill(left - lacking[at], bottom + lacking[at + 1], right - left + 2 * lacking[at] + 1, 1);
      }
    } else {
      drawCap(pen, left, right, top, -1, radiusX, radiusY, filled);
      drawCap(pen, left, right, bottom, 1, radiusX, radiusY, filled);
      if (straight) {
        const fill = fillerOf(pen);
        fill(left - radiusX, top, filled ? width : 1, straight);
        if (!filled) fill(right + radiusX, top, 1, straight);
      }
    }
    if (pen.finish) pen.finish();
  };
};
