/** Makes an image from one level for each pixel. */
import { fail } from "../hal/errors";
import type { Image } from "../types/display";
import { adaptImage, checkImage } from "./images";
import type { GraphicCore } from "./types";

export const createImage = (core: GraphicCore, width: number, height: number, pixels: ArrayLike<number>): Image => {
  const image: { -readonly [Key in keyof Image]: Image[Key] } = checkImage({
    format: 1,
    width,
    height,
    levels: core.geometry.planes * 2,
  } as Image);
  if (!(pixels && pixels.length >= width * height)) fail("createImage needs " + width * height + " levels");
  image.data = core.surface.packLevels(width, height, pixels);
  adaptImage(core, image);
  return image;
};
