/** Boxes with round corners. Circles and ellipses are boxes that are all corners. */
import type { ContextSurface, Pen } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import {
  cornerOf,
  drawOutline,
  drawRuns,
  fillerOf,
  findRuns,
  LARGEST_PREPARED,
  outlineOf,
  Quarter,
} from "./corners.kaluma";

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

/** Fills the rows of the corners' runs, above `top` and below `bottom`. The pen has its fill colour. */
const fillRuns = (
  pen: Pen,
  runs: readonly number[],
  left: number,
  top: number,
  right: number,
  bottom: number,
  quarters: Quarter,
): void => {
  const { gc, scaleX, scaleY } = pen;
  const x = left * scaleX + pen.shiftX;
  const width = (right - left + 1) * scaleX;
  const above = (top + 1) * scaleY + pen.shiftY;
  const below = bottom * scaleY + pen.shiftY;
  for (let at = 1, near = 0, count = runs.length; at < count; at += 2) {
    const reach = runs[at - 1] * scaleX;
    const end = (runs[at] + 1) * scaleY;
    if (quarters & Quarter.Top) gc.fillRect(x - reach, above - end, width + 2 * reach, end - near);
    if (quarters & Quarter.Bottom) gc.fillRect(x - reach, below + near, width + 2 * reach, end - near);
    near = end;
  }
};

export const boxDrawer = (surface: ContextSurface, fillRect: GraphicDisplay["fillRect"]): DrawBox => {
  const penFor = surface.pen;

  /** With prepared corners. A cap is its top or bottom `quarters` alone, and has `top` equal to `bottom`. */
  const drawWith = (
    pen: Pen,
    left: number,
    top: number,
    right: number,
    bottom: number,
    radiusX: number,
    radiusY: number,
    filled: boolean,
    quarters: Quarter,
  ): void => {
    const straight = bottom - top;
    const width = right - left + 2 * radiusX + 1;
    const fill = (filled || straight || right > left) && fillerOf(pen);
    if (!fill || !filled) {
      drawOutline(pen, outlineOf(surface, radiusX, radiusY), left, top, right, bottom, quarters);
      if (fill) {
        if (quarters & Quarter.Top) fill(left, top - radiusY, right - left, 1);
        if (quarters & Quarter.Bottom) fill(left, bottom + radiusY, right - left, 1);
        fill(left - radiusX, top, 1, straight);
        fill(right + radiusX, top, 1, straight);
      }
    } else if (quarters == Quarter.All && radiusX == radiusY && pen.scaleX == pen.scaleY) {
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
      fillRuns(pen, cornerOf(radiusX, radiusY).runs, left, top, right, bottom, quarters);
      fill(left - radiusX, top, width, straight);
    }
    if (pen.finish) pen.finish();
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
        const quarters = sign < 0 ? Quarter.Top : Quarter.Bottom;
        if (pen)
          drawWith(pen, Math.max(left, -BEYOND), y, Math.min(right, BEYOND), y, radiusX, radiusY, filled, quarters);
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
      drawInParts(left, top, right, bottom, radiusX, radiusY, filled, level);
    else drawWith(pen, left, top, right, bottom, radiusX, radiusY, filled, Quarter.All);
  };
};
