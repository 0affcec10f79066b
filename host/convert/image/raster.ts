import { InputError } from "../../common/errors";
import type { Framing } from "./framing";

/** It holds for an unpacked file too. */
export const PICTURE_LIMIT_MB = 256;
export const MAX_MEGAPIXELS = 120;
export const RGBA = 4;
export const ALPHA = 3;
export const FULL = 255;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** An upright picture: 8-bit sRGB with straight alpha, row by row. */
export interface Raster extends Size {
  readonly data: Uint8Array;
}

/** An opened picture file. */
export interface Picture extends Size {
  /** How long each frame shows, in milliseconds. A still picture has none. */
  readonly delays: readonly number[];
  /** What the user may want to know about the file. */
  readonly notes?: readonly string[];
  /** Of an animation, the first frame. */
  draw(framing: Framing): Promise<Raster>;
  drawAll?(framing: Framing): Promise<Raster[]>;
}

export function checkSize({ width, height }: Size): void {
  if (!(width >= 1 && height >= 1)) throw new InputError(`the picture's size is ${width}×${height}`);
  if (width * height > MAX_MEGAPIXELS * 1e6) {
    throw new InputError(`the picture is ${width}×${height}, above the limit of ${MAX_MEGAPIXELS} megapixels`);
  }
}
