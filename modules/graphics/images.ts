/** Checks images, reads their bytes, and decides whether an image keeps the form in which the frame takes it. */
import { fail } from "../hal/errors";
import type { Image } from "../types/display";
import defer * as encoded from "./encoded-images";
import { cacheKey, pageCount } from "./pages";
import type { Form, GraphicCore, StoredImage } from "./types";

const LARGEST_IMAGE = 4095;
/** In bytes. Of a larger image, each `blit` reads what is in sight. */
const LARGEST_KEPT = 8192;
const MODES = { copy: 0, over: 1, xor: 2 } as Readonly<Record<string, number>>;

/** The `Mode` of a name. */
export const modeOf = (name?: string): number => {
  const mode = name ? MODES[name] : 0;
  return typeof mode == "number"
    ? mode
    : fail(typeof name == "object" ? "blit's options need lcm-canvas" : "mode must be copy, over or xor");
};

export const checkImage = (image: Image): Image =>
  image &&
  image.format == 1 &&
  (image.levels === 2 || image.levels === 4) &&
  image.width === (image.width & LARGEST_IMAGE) &&
  image.height === (image.height & LARGEST_IMAGE)
    ? image
    : fail("an image needs format 1, 2 or 4 levels, sides 0 to " + LARGEST_IMAGE);

/** Reading `mask` itself would copy it from flash. */
export const hasMask = (image: StoredImage): boolean => !!(image.flash ? image.maskAt : image.mask);

/** The bytes of an image's data or mask: all of them, or `count` from an offset. */
export const imageBytes = (image: StoredImage, isMask: boolean, offset?: number, count?: number): Uint8Array => {
  const size = image.width * pageCount(image.height) * (isMask ? 1 : image.levels / 2);
  const stored = image.flash ? "" : (isMask ? image.mask : image.data) || new Uint8Array(0);
  const refuse = (): never => fail("image data needs " + size + " bytes");
  if (typeof stored == "string")
    return encoded.decodeImage(image, isMask, size, offset || 0, count || size) || refuse();
  if (!(stored.length >= size)) refuse();
  return count ? (stored.subarray || stored.slice).call(stored, offset, offset! + count) : stored;
};

/** Gives the image's form for this display, which the image keeps. A streamed or very large image gets none. */
export const adaptImage = (core: GraphicCore, image: StoredImage): Form | undefined => {
  if ((checkImage(image) as StoredImage).streamed) return;
  const bytes = image.width * pageCount(image.height) * (core.geometry.planes + (hasMask(image) ? 1 : 0));
  if (bytes > LARGEST_KEPT) return;
  const key = cacheKey(core.geometry);
  const isEncoded = image.flash || typeof image.data == "string";
  const onGrowth = isEncoded ? encoded.cacheForm(image, key, bytes) : undefined;
  return ((image as unknown as Record<string, Form>)[key] = core.surface.arrange(image, core.geometry, { onGrowth }));
};
