/** What both runtimes check of images and of numbers that they cannot draw. */
import { fail } from "../hal/errors";
import type { Image } from "../types/display";
import type { Geometry } from "./types";

/** Coordinates are exact below this. */
export const FAR = 0x2000000;
const LARGEST_IMAGE = 4095;
export const MODES = { copy: 0, over: 1, xor: 2 } as Readonly<Record<string, number>>;

export const BAD_MODE = "mode must be copy, over or xor";
export const TOO_FAR = "a line must end within 2^25";

export const pageCount = (height: number): number => (height + 7) >> 3;

/** The name under which an image keeps its form for a kind of frame. */
export const cacheKey = (geometry: Geometry): string => "_" + geometry.turns + geometry.planes;

export const checkImage = (image: Image): Image =>
  image &&
  image.format == 1 &&
  [2, 4].includes(image.levels) &&
  [image.width, image.height].every((side) => side === (side & LARGEST_IMAGE))
    ? image
    : fail("an image needs format 1, 2 or 4 levels, sides 0 to " + LARGEST_IMAGE);

/** The bytes of an image's data or mask, checked against its size. */
export const imageBytes = (image: Image, data: string | Uint8Array | undefined, planes: number): Uint8Array => {
  const size = image.width * pageCount(image.height) * planes;
  const bytes = (typeof data == "string" ? atob(data) : data) || new Uint8Array(0);
  return bytes.length >= size ? bytes : fail("image data needs " + size + " bytes");
};
