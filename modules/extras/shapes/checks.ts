/** What both runtimes refuse. */
import { fail, FAR } from "../../extension";

const LARGEST_CURVE = 4095;

export const checkRadius = (radius: number): void => {
  if (radius >= FAR) fail("a radius must be below " + FAR);
};

/** For ellipses and arcs. */
export const checkCurveRadius = (radius: number): void => {
  if (radius >= LARGEST_CURVE + 1) fail("a radius must be at most " + LARGEST_CURVE);
};

export const checkPoints = (points: ArrayLike<number>): void => {
  if (!points || typeof points != "object" || points.length % 2 !== 0 || typeof points[0] == "object")
    fail("a polygon is an array of x, y, x, y...");
};

export const checkCoordinate = (value: number): void => {
  if (Math.abs(value) >= FAR) fail("a polygon's coordinates must be within " + FAR);
};
