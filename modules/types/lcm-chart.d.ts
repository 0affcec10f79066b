import type { GraphicDisplay } from "./display";

export interface ChartStyle {
  /** The values at the foot and at the top. One that is left out follows the data. */
  min?: number;
  max?: number;
  /** Fills the area under the line. */
  filled?: boolean;
  level?: number;
  background?: number;
}

export interface Chart {
  /** The range in use. An open end is NaN until the first value. */
  readonly min: number;
  /** The value at the top. It is NaN until the first value, if it follows the data. */
  readonly max: number;
  /** Moves the chart one pixel to the left, and draws the value at its right edge. What is no finite number leaves a gap. */
  add(value: number): void;
  /** Draws it all again, after something else has covered it. */
  redraw(): void;
  /** Forgets the values. */
  clear(): void;
}

export interface ChartMethods {
  /** Makes a strip chart in a rectangle. Give it values with `add`. */
  createChart(x: number, y: number, width: number, height: number, style?: ChartStyle): Chart;
}

export function attach(display: GraphicDisplay): ChartMethods;
export const name: string;
export const version: string;
