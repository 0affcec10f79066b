import type { GraphicDisplay } from "./display";

/** An outline is the outermost pixels of the filled shape. */
export interface ShapeMethods {
  /** Outlines the rectangle whose top left corner is at `x` and `y`. */
  drawRect(x: number, y: number, width: number, height: number, level?: number): void;
  /** Outlines a rectangle with round corners. */
  drawRoundRect(x: number, y: number, width: number, height: number, radius: number, level?: number): void;
  /** Fills a rectangle with round corners. */
  fillRoundRect(x: number, y: number, width: number, height: number, radius: number, level?: number): void;
  /** Around the pixel at `x` and `y`: twice the radius and one pixel across. */
  drawCircle(x: number, y: number, radius: number, level?: number): void;
  /** Fills a circle around the pixel at `x` and `y`. */
  fillCircle(x: number, y: number, radius: number, level?: number): void;
  /** Around the pixel at `x` and `y`. With equal radii it is the circle. */
  drawEllipse(x: number, y: number, radiusX: number, radiusY: number, level?: number): void;
  /** Fills an ellipse around the pixel at `x` and `y`. */
  fillEllipse(x: number, y: number, radiusX: number, radiusY: number, level?: number): void;
  /** The part of the circle from `start` clockwise to `end`, in whole degrees from the top. */
  drawArc(x: number, y: number, radius: number, start: number, end: number, level?: number): void;
  /** Fills the sector from `start` clockwise to `end`, in whole degrees from the top. */
  fillArc(x: number, y: number, radius: number, start: number, end: number, level?: number): void;
  /** Fills the outer `thickness` pixels of a circle, and leaves its inside alone. */
  fillRing(x: number, y: number, radius: number, thickness: number, level?: number): void;
  /** A thick arc: the part of that ring from `start` clockwise to `end`, in whole degrees from the top. */
  fillRingArc(
    x: number,
    y: number,
    radius: number,
    thickness: number,
    start: number,
    end: number,
    level?: number,
  ): void;
  /** Joins each point to the next. One that is NaN leaves a gap. */
  drawPolyline(points: ArrayLike<number>, level?: number): void;
  /** `points` is x, y, x, y and so on. The last corner is joined to the first. */
  drawPolygon(points: ArrayLike<number>, level?: number): void;
  /** Fills a polygon. `points` is x, y, x, y and so on. */
  fillPolygon(points: ArrayLike<number>, level?: number): void;
}

export function attach(display: GraphicDisplay): ShapeMethods;
export const name: string;
export const version: string;
