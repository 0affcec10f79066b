import type { GraphicDisplay } from "./display";
import type { TextSize } from "./lcm-text";

/** What `lcm font` writes, and what the `lcm-font-*` modules export. */
export interface Font {
  readonly format: number;
  readonly height: number;
  readonly codes: readonly number[];
  readonly widths: readonly number[];
  readonly data: string;
}

export interface FontMethods {
  /** Chooses the font of `drawText`: a font module, or the built-in font, which may be "proportional". `scale` is 1 to 8. */
  setFont(font?: Font | "proportional" | null, scale?: number): void;
  measureText(text: unknown): TextSize;
}

export function attach(display: GraphicDisplay): FontMethods;
export const name: string;
export const version: number;
