import type { GraphicDisplay } from "./display";
import type { PlaceMethods, TextSize } from "./lcm-text";

/** What `lcm font` writes, and what the `lcm-font-*` modules export. */
export interface Font {
  readonly format: number;
  readonly height: number;
  /** The rows of a cell above the baseline. */
  readonly baseline?: number;
  readonly codes: readonly number[];
  readonly widths: readonly number[];
  readonly data: string;
  /** Format 2 is anti-aliased: it has four levels, of which `data` holds the high bits. */
  readonly levels?: number;
  readonly lowBits?: string;
}

/** A font module, or the built-in font, which may be "proportional". */
export type FontChoice = Font | "proportional" | null;

export interface FontMethods extends PlaceMethods {
  /**
   * Chooses the font of `drawText`. In a list, the first font that has a character draws it.
   * `scale` is 1 to 8, and `rotation` is 0, 90, 180 or 270 degrees clockwise.
   */
  setFont(font?: FontChoice | readonly FontChoice[], scale?: number, rotation?: number): void;
  /** Gives the width and the height that a text takes, without drawing it. */
  measureText(text: unknown): TextSize;
}

export function attach(display: GraphicDisplay): FontMethods;
export const name: string;
export const version: string;
