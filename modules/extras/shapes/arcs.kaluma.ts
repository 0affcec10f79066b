/** The part of a circle between two directions. Whole quarters are prepared corners, and all else goes by rows. */
import { type ContextSurface, FAR } from "../../extension";
import type { ShapeMethods } from "../../types/lcm-shapes";
import { checkCurveRadius } from "./checks";
import { Prepared } from "./corners.kaluma";
import defer * as outlines from "./outlines.kaluma";
import type { OvalMethods } from "./ovals.kaluma";

/** A direction's sine and cosine are whole multiples of 1 / UNIT. */
const UNIT = 16384;
/** Less than that, and more than any rounding error. */
const SLACK = 1e-6;

const sine = (degrees: number): number => Math.round(UNIT * Math.sin((degrees * Math.PI) / 180));

/**
 * Takes whole numbers. `start` is 0 to 359 degrees, and `end` at most a turn beyond it. `hole` is the radius of the circle
 * that a filled sector leaves alone, or -1. Without it, this draws the outline.
 */
const drawSector = (
  surface: ContextSurface,
  x: number,
  y: number,
  radius: number,
  start: number,
  end: number,
  hole: number | undefined,
  level?: number,
): void => {
  const filled = hole !== undefined;
  const pen = surface.pen(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1, level);
  if (!pen) return;
  const { min, max, sqrt } = Math;
  const { gc, scaleX, scaleY, shiftX, shiftY } = pen;
  const square = (radius + 0.5) * (radius + 0.5);
  const holeSquare = filled && (hole + 0.5) * (hole + 0.5);
  gc.setFillColor(pen.color);
  for (let from = start, to; from < end; from = to) {
    const quarter = (from / 90) & 3;
    const span = min(90 - (from % 90), end - from);
    to = from + span;
    if (span == 90 && radius <= Prepared.LargestRadius) {
      outlines.drawOutline(surface, pen, radius, radius, x, y, x, y, 1 << quarter, hole);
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
      ((((filled ? hole : radius) * sine(90 - flat)) / UNIT) | 0) - 2,
      0,
      down > 0 ? -y : y - surface.clip[3],
    );
    const last = min((radius * sine(90 - steep)) / UNIT + 1, radius, down > 0 ? surface.clip[3] - y : y);
    for (let row = first, reach = sqrt(square - row * row) | 0; row <= last;) {
      const least = (row * steepSlope + 1 - SLACK) | 0;
      const most = flatSlope === false ? reach : (row * flatSlope + SLACK) | 0;
      const outer = most < reach ? most : reach;
      const beyondHole = filled && row <= hole ? (sqrt(+holeSquare - row * row) | 0) + 1 : 0;
      const at = y + down * row++;
      const next = row > radius ? -1 : sqrt(square - row * row) | 0;
      const edge = filled ? beyondHole : next < reach ? next + 1 : reach;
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
  ovals: OvalMethods,
): Pick<ShapeMethods, "drawArc" | "fillArc" | "fillRing" | "fillRingArc"> => {
  const floor = Math.floor;
  /** An outline has no thickness. */
  const arc = (
    x: number,
    y: number,
    radius: number,
    thickness: number | undefined,
    from: number,
    to: number,
    level?: number,
  ): void => {
    const start = floor(from);
    const end = floor(to);
    if (!(radius >= 0)) return;
    checkCurveRadius(radius);
    if (![x, y, start, end].every((value) => Math.abs(value) < FAR)) return;
    const hole = thickness && Math.max(floor(radius) - floor(thickness), -1);
    const isWhole = end - start >= 360;
    if (isWhole && !(hole! >= 0)) return (thickness ? ovals.fillCircle : ovals.drawCircle)(x, y, radius, level);
    const first = isWhole ? 0 : ((start % 360) + 360) % 360;
    const sweep = isWhole ? 360 : (((end - start) % 360) + 360) % 360;
    if (sweep) drawSector(surface, floor(x), floor(y), floor(radius), first, first + sweep, hole, level);
  };
  const fillRingArc: ShapeMethods["fillRingArc"] = (x, y, radius, thickness, start, end, level) =>
    thickness >= 1 ? arc(x, y, radius, thickness, start, end, level) : checkCurveRadius(radius);
  return {
    drawArc: (x, y, radius, start, end, level) => arc(x, y, radius, undefined, start, end, level),
    fillArc: (x, y, radius, start, end, level) => arc(x, y, radius, FAR, start, end, level),
    fillRing: (x, y, radius, thickness, level) => fillRingArc(x, y, radius, thickness, 0, 360, level),
    fillRingArc,
  };
};
