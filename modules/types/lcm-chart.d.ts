import type { GraphicDisplay } from "./display";

export interface ChartStyle {
  /** The value at the foot. If it is left out, it comes from the data. */
  min?: number;
  /** The value at the top. If it is left out, it comes from the data. */
  max?: number;
  /** Lets an end that is left out come back in when the values in sight fill less than half of the range. */
  follow?: boolean;
  /** Fills the area under the line. */
  filled?: boolean;
  /** The level of the line, fully driven by default. */
  level?: number;
  /** The level of the box, 0 by default. */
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
