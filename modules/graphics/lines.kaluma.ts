import { fail } from "../hal/errors";
import type { Areas } from "./areas.kaluma";
import { FAR, TOO_FAR } from "./images";
import type { Pens } from "./pens.kaluma";
import { shorten } from "./shorten";
import type { Drawing } from "./types";

/** The firmware walks every pixel of a line, so it gets only those that end within this. It is a power of two. */
const NEAR = 2048;

export const lineMethod = (
  place: Areas["place"],
  finePen: Pens["finePen"],
  fillRect: Drawing["fillRect"],
): Drawing["drawLine"] => {
  const drawNear = (x0: number, y0: number, x1: number, y1: number, level?: number): void => {
    const left = x0 < x1 ? x0 : x1;
    const top = y0 < y1 ? y0 : y1;
    const width = x0 + x1 - 2 * left + 1;
    const height = y0 + y1 - 2 * top + 1;
    if (width < 2 || height < 2) return fillRect(left, top, width, height, level);
    const pen = place(finePen, left, top, width, height, level);
    if (!pen) return;
    const { gc, shiftX, shiftY } = pen;
    gc.setColor(pen.color);
    gc.drawLine(x0 + shiftX, y0 + shiftY, x1 + shiftX, y1 + shiftY);
    if (pen.finish) pen.finish();
  };
  return (x0, y0, x1, y1, level) => {
    // The common case has whole numbers from 0 to NEAR.
    const mask = NEAR - 1;
    if (x0 === (x0 & mask) && y0 === (y0 & mask) && x1 === (x1 & mask) && y1 === (y1 & mask))
      return drawNear(x0, y0, x1, y1, level);
    const given = [x0, y0, x1, y1].map(Math.floor);
    const reach = Math.max.apply(0, given.map(Math.abs));
    if (reach >= FAR) fail(TOO_FAR);
    if (reach != reach) return;
    const ends = reach < NEAR ? given : shorten(given[0], given[1], given[2], given[3]);
    drawNear(ends[0], ends[1], ends[2], ends[3], level);
  };
};
