import type { GraphicDisplay } from "./display";

/** An outline is the outermost pixels of the filled shape. */
export interface ShapeMethods {
  drawRect(x: number, y: number, width: number, height: number, level?: number): void;
  drawRoundRect(x: number, y: number, width: number, height: number, radius: number, level?: number): void;
  fillRoundRect(x: number, y: number, width: number, height: number, radius: number, level?: number): void;
  /** Around the pixel at `x` and `y`: twice the radius and one pixel across. */
  drawCircle(x: number, y: number, radius: number, level?: number): void;
  fillCircle(x: number, y: number, radius: number, level?: number): void;
  /** `points` is x, y, x, y and so on. The last corner is joined to the first. */
  drawPolygon(points: ArrayLike<number>, level?: number): void;
  fillPolygon(points: ArrayLike<number>, level?: number): void;
}

export function attach(display: GraphicDisplay): ShapeMethods;
export const name: string;
export const version: number;
