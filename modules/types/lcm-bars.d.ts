import type { CharacterDisplay } from "./display";

/** These leave the cursor where it is, and send only the cells that differ. */
export interface BarMethods {
  /** A bar that grows to the right, filled from 0 to 1. */
  drawBar(col: number, row: number, width: number, fraction: number): void;
  /** Bars side by side that grow upwards. `row` is their top row. */
  drawColumns(col: number, row: number, height: number, fractions: ArrayLike<number>): void;
  /** Digits two rows high, padded to `width` cells where that is given. Gives the number of columns that they take. */
  drawBigDigits(col: number, row: number, text: unknown, width?: number): number;
}

export function attach(display: CharacterDisplay): BarMethods;
export const name: string;
export const version: string;
