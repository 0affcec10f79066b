import { InputError } from "../../common/errors";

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

export function checkSize({ width, height }: Size): void {
  if (!(width >= 1 && height >= 1)) throw new InputError(`the picture's size is ${width}×${height}`);
  if (width * height > MAX_MEGAPIXELS * 1e6) {
    throw new InputError(`the picture is ${width}×${height}, above the limit of ${MAX_MEGAPIXELS} megapixels`);
  }
}
