/** What both runtimes check of images and of numbers that they cannot draw. */
import { fail, within } from "../hal/errors";
import type { Image } from "../types/display";
import type { Geometry } from "./types";

/** Coordinates are exact below this. */
export const FAR = 0x2000000;
export const LARGEST_IMAGE = 2048;
export const MODES = { copy: 0, over: 1, xor: 2 } as Readonly<Record<string, number>>;

export const badMode = (mode: unknown): never => fail("mode must be copy, over or xor, not " + mode);

/** A line with a NaN is nowhere. */
export const tooFar = (x0: number, y0: number, x1: number, y1: number): void => {
  if (![x0, y0, x1, y1].some(isNaN)) fail("a line's coordinates must be within " + FAR);
};

export const pageCount = (height: number): number => (height + 7) >> 3;

/** The name under which an image keeps its form for a kind of frame. */
export const cacheKey = (geometry: Geometry): string => "_" + geometry.turns + geometry.planes;

/** The bytes of an image's data or mask, checked against its size. */
export const imageBytes = (image: Image, data: string | Uint8Array | undefined, planes: number): Uint8Array => {
  if (image.format != 1 || (image.levels != 2 && image.levels != 4)) fail("blit takes an image of format 1, with 2 or 4 levels");
  const size = within("width", image.width, LARGEST_IMAGE) * pageCount(within("height", image.height, LARGEST_IMAGE)) * planes;
  const bytes = typeof data == "string" ? atob(data) : data;
  return bytes && bytes.length >= size && !(image.width % 1 || image.height % 1) ? bytes : fail("the image needs " + size + " bytes of data");
};
