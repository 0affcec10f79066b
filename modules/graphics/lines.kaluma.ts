/** `drawLine`: the firmware draws what is near, and a far line is shortened first. @seldom */
import type { Areas } from "./areas.kaluma";
import defer * as farLines from "./far-lines";
import { FAR } from "./pages";
import type { Painter } from "./painter.kaluma";
import type { Pens } from "./pens.kaluma";
import defer * as shortening from "./shorten";
import type { Drawing, Geometry } from "./types";

/** The firmware walks every pixel of a line, so it gets only those that end within this. */
const NEAR = 2000;

export const lineMethod = (
  { planes, turns }: Geometry,
  { turn, fill }: Painter,
  areas: Areas,
  { finePen, direct }: Pens,
): Drawing["drawLine"] => {
  const { floor, abs, max } = Math;
  const place = areas.place;
  /** Takes whole numbers. */
  const drawNear = (x0: number, y0: number, x1: number, y1: number, level?: number): void => {
    const left = x0 < x1 ? x0 : x1;
    const top = y0 < y1 ? y0 : y1;
    const straight = x0 == x1 || y0 == y1;
    const pen = place(
      (straight ? fill : finePen) as typeof finePen,
      left,
      top,
      x0 + x1 - 2 * left + 1,
      y0 + y1 - 2 * top + 1,
      level,
    );
    if (!pen) return;
    const { gc, shiftX, shiftY } = pen;
    gc.setColor(pen.color);
    gc.drawLine(x0 + shiftX, y0 + shiftY, x1 + shiftX, y1 + shiftY);
    if (pen.finish) pen.finish();
  };
  const drawAny = (x0: number, y0: number, x1: number, y1: number, level?: number): void => {
    const reach = max(abs(x0), abs(y0), abs(x1), abs(y1));
    if (reach >= FAR) farLines.refuseLine(x0, y0, x1, y1);
    if (reach < NEAR) return drawNear(x0, y0, x1, y1, level);
    if (reach != reach) return;
    // A straight line is a fill, which clipping shortens.
    if (x0 == x1 || y0 == y1) return drawNear(x0, y0, x1, y1, level);
    const ends = shortening.shorten(x0, y0, x1, y1);
    drawNear(ends[0], ends[1], ends[2], ends[3], level);
  };
  const { shiftX, shiftY } = direct;
  return (x0, y0, x1, y1, level) => {
    if (!(x0 >= 0 && y0 >= 0 && x1 >= 0 && y1 >= 0 && NEAR - x0 - y0 - x1 - y1 > 0))
      return drawAny(floor(x0), floor(y0), floor(x1), floor(y1), level);
    if (planes > 1 || (!areas.free && areas.charge())) return drawNear(x0 | 0, y0 | 0, x1 | 0, y1 | 0, level);
    const gc = turn(turns);
    gc.setColor(level! < 1 ? 0 : 1);
    gc.drawLine((x0 | 0) + shiftX, (y0 | 0) + shiftY, (x1 | 0) + shiftX, (y1 | 0) + shiftY);
  };
};
