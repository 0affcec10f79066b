import type { GraphicDisplay, Image } from "./display";

/** A sprite is an image with a mask. `blit` draws it and leaves what lies under its holes. */
export interface SpriteMethods {
  /** As `createImage`, with a hole wherever the level is `transparent`, by default -1. */
  createSprite(width: number, height: number, levels: ArrayLike<number>, transparent?: number): Image;
  /** From one string for each row: a space is a hole, and ".-+#" or "0123" are the levels. */
  parseSprite(rows: readonly string[]): Image;
}

export function attach(display: GraphicDisplay): SpriteMethods;
export const name: string;
export const version: string;
