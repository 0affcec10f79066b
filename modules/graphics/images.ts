/** What both runtimes check of images. */
import { fail } from "../hal/errors";
import type { Image } from "../types/display";
import { pageCount } from "./pages";
import type { GraphicCore } from "./types";

const LARGEST_IMAGE = 4095;
export const MODES = { copy: 0, over: 1, xor: 2 } as Readonly<Record<string, number>>;

export const BAD_MODE = "mode must be copy, over or xor";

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

export const createImage = (core: GraphicCore, width: number, height: number, pixels: ArrayLike<number>): Image => {
  const image: { -readonly [Key in keyof Image]: Image[Key] } = checkImage({
    format: 1,
    width,
    height,
    levels: core.geometry.planes * 2,
  } as Image);
  if (!(pixels && pixels.length >= width * height)) fail("createImage needs " + width * height + " levels");
  image.data = core.surface.packLevels(width, height, pixels);
  core.surface.adapt(image);
  return image;
};
