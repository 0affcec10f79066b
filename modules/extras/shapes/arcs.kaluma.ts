/** The part of a circle between two directions. Whole quarters of an outline are prepared corners, and all else goes by rows. */
import { type ContextSurface, FAR } from "../../extension";
import type { ShapeMethods } from "../../types/lcm-shapes";
import { checkCurveRadius } from "./checks";
import { Prepared } from "./corners.kaluma";
import defer * as outlines from "./outlines.kaluma";
import type { RoundedMethods } from "./rounded.kaluma";

/** A direction's sine and cosine are whole multiples of 1 / UNIT. */
const UNIT = 16384;
/** Less than that, and more than any rounding error. */
const SLACK = 1e-6;

const sine = (degrees: number): number => Math.round(UNIT * Math.sin((degrees * Math.PI) / 180));

/** Takes whole numbers. `start` is 0 to 359 degrees, and `end` less than a turn beyond it. */
const drawSector = (
  surface: ContextSurface,
  x: number,
  y: number,
  radius: number,
  start: number,
  end: number,
  filled: boolean,
  level?: number,
): void => {
  const pen = surface.pen(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1, level);
  if (!pen) return;
  const { min, max, sqrt } = Math;
  const { gc, scaleX, scaleY, shiftX, shiftY } = pen;
  const square = (radius + 0.5) * (radius + 0.5);
  gc.setFillColor(pen.color);
  for (let from = start, to; from < end; from = to) {
    const quarter = (from / 90) & 3;
    const span = min(90 - (from % 90), end - from);
    to = from + span;
    if (span == 90 && !filled && radius <= Prepared.LargestRadius) {
      outlines.drawOutline(surface, pen, radius, radius, x, y, x, y, 1 << quarter);
      continue;
    }
    // This part lies between two angles from the vertical.
    const steep = quarter & 1 ? 90 - (from % 90) - span : from % 90;
    const flat = steep + span;
    const steepSlope = sine(steep) / sine(90 - steep);
    const flatSlope = flat < 90 && sine(flat) / sine(90 - flat);
    const down = quarter % 3 ? 1 : -1;
    // Of the rows in sight, only those that the part can touch.
    const first = max(
      filled ? 0 : (((radius * sine(90 - flat)) / UNIT) | 0) - 2,
      0,
      down > 0 ? -y : y - surface.clip[3],
    );
    const last = min((radius * sine(90 - steep)) / UNIT + 1, radius, down > 0 ? surface.clip[3] - y : y);
    for (let row = first, reach = sqrt(square - row * row) | 0; row <= last;) {
      const least = (row * steepSlope + 1 - SLACK) | 0;
      const most = flatSlope === false ? reach : (row * flatSlope + SLACK) | 0;
      const outer = most < reach ? most : reach;
      const at = y + down * row++;
      const next = row > radius ? -1 : sqrt(square - row * row) | 0;
      const edge = filled ? 0 : next < reach ? next + 1 : reach;
      const inner = least > edge ? least : edge;
      const left = quarter > 1 ? x - outer : x + inner;
      if (inner <= outer)
        gc.fillRect(left * scaleX + shiftX, at * scaleY + shiftY, (outer - inner + 1) * scaleX, scaleY);
      reach = next;
    }
  }
  if (pen.finish) pen.finish();
};

export const arcMethods = (
  surface: ContextSurface,
  rounded: RoundedMethods,
): Pick<ShapeMethods, "drawArc" | "fillArc"> => {
  const floor = Math.floor;
  const arc = (
    filled: boolean,
    x: number,
    y: number,
    radius: number,
    from: number,
    to: number,
    level?: number,
  ): void => {
    const start = floor(from);
    const end = floor(to);
    if (!(radius >= 0)) return;
    checkCurveRadius(radius);
    if (![x, y, start, end].every((value) => Math.abs(value) < FAR)) return;
    if (end - start >= 360) return (filled ? rounded.fillCircle : rounded.drawCircle)(x, y, radius, level);
    const first = ((start % 360) + 360) % 360;
    const sweep = (((end - start) % 360) + 360) % 360;
    if (sweep) drawSector(surface, floor(x), floor(y), floor(radius), first, first + sweep, filled, level);
  };
  return { drawArc: arc.bind(0, false), fillArc: arc.bind(0, true) };
};
