import { fail, FAR } from "../../extension";
import type { GraphicDisplay } from "../../types/display";

/** Whole numbers, or none where one is NaN: such a polygon is nowhere. */
const checkPoints = (points: ArrayLike<number>): number[] => {
  if (!points || typeof points != "object" || points.length % 2 !== 0 || typeof points[0] == "object")
    fail("a polygon is an array of x, y, x, y...");
  const whole: number[] = [];
  for (let at = 0; at < points.length; at++) {
    const value = Math.floor(points[at]);
    if (isNaN(value)) return [];
    whole.push(Math.abs(value) < FAR ? value : fail("a polygon's coordinates must be within " + FAR));
  }
  return whole;
};

const eachEdge = (points: readonly number[], visit: (x0: number, y0: number, x1: number, y1: number) => void): void => {
  for (let at = 0; at < points.length; at += 2)
    visit(points[at], points[at + 1], points[(at + 2) % points.length], points[(at + 3) % points.length]);
};

/** Fills the pixels whose centres are inside by the even-odd rule, on the rows in sight. */
const fillInside = (display: GraphicDisplay, points: readonly number[], level?: number): void => {
  const crossings: number[][] = [];
  eachEdge(points, (x0, y0, x1, y1) => {
    const end = Math.min(Math.max(y0, y1), display.height);
    for (let y = Math.max(Math.min(y0, y1), 0); y < end; y++)
      (crossings[y] = crossings[y] || []).push(x0 + ((y - y0) * (x1 - x0)) / (y1 - y0));
  });
  crossings.forEach((row, y) => {
    row.sort((a, b) => a - b);
    for (let at = 0; at < row.length; at += 2) {
      const left = Math.ceil(row[at]);
      display.fillRect(left, y, Math.floor(row[at + 1]) + 1 - left, 1, level);
    }
  });
};

export const polygon = (display: GraphicDisplay, given: ArrayLike<number>, filled: boolean, level?: number): void => {
  const points = checkPoints(given);
  if (filled) fillInside(display, points, level);
  eachEdge(points, (x0, y0, x1, y1) => display.drawLine(x0, y0, x1, y1, level));
};
