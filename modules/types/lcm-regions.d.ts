import type { GraphicDisplay } from "./display";

export interface Regions {
  /** Keeps all drawing inside this rectangle. Without arguments, drawing reaches the whole glass again. */
  setClip(x?: number, y?: number, width?: number, height?: number): void;
  /** Turns level n into `levels - 1 - n`. */
  invertRect(x: number, y: number, width: number, height: number): void;
  /** Moves the rectangle's content within it, and fills what that uncovers with `level`, 0 by default. */
  scrollRect(x: number, y: number, width: number, height: number, dx: number, dy: number, level?: number): void;
}

export function attach(display: GraphicDisplay): Regions;
export const name: string;
export const version: string;
