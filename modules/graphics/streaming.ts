/** Reads only what is drawn of an image that keeps no form: a frame of a long animation, or a very large picture. */
import type { BlitMode, Image } from "../types/display";
import { hasMask, imageBytes } from "./images";
import { cacheKey, pageCount } from "./pages";
import type { Drawing, GraphicCore } from "./types";

/** An image that has only its form, and its place in the image that it was read from. */
export interface Piece extends Image {
  readonly left: number;
  readonly top: number;
}

/** The piece covers this box, which lies within the image and is not empty. */
export const readPiece = (
  core: GraphicCore,
  image: Image,
  left: number,
  top: number,
  right: number,
  bottom: number,
): Piece => {
  // Whole rows are one run of bytes, which is quicker than a run for each page.
  if (2 * (right - left) >= image.width) {
    left = 0;
    right = image.width;
  }
  const width = right - left;
  const height = bottom - (top & ~7);
  const pages = pageCount(height);
  const first = (top >> 3) * image.width + left;
  const read = (isMask: boolean, planes: number): Uint8Array => {
    const count = width * planes;
    if (width == image.width) return imageBytes(image, isMask, first * planes, pages * count);
    const bytes = new Uint8Array(pages * count);
    for (let page = 0; page < pages; page++)
      bytes.set(imageBytes(image, isMask, (first + page * image.width) * planes, count), page * count);
    return bytes;
  };
  const data = read(false, image.levels / 2);
  const mask = hasMask(image) ? read(true, 1) : undefined;
  const piece: Record<string, unknown> = {};
  piece[cacheKey(core.geometry)] = core.surface.arrange(
    { format: 1, width, height, levels: image.levels, data, mask },
    core.geometry,
    {},
  );
  return Object.assign(piece as unknown as Image, { format: 1, width, height, left, top: top & ~7 });
};

/** `clip` has the left, top, right and bottom of what is in sight. */
export const blitInSight = (
  core: GraphicCore,
  blit: Drawing["blit"],
  clip: readonly number[],
  image: Image,
  x: number,
  y: number,
  mode?: BlitMode,
): void => {
  // Arithmetic on the RP2040 would turn a NaN into an infinity, so this compares first.
  if (!(x < clip[2] && y < clip[3])) return;
  x = Math.floor(x);
  y = Math.floor(y);
  const left = Math.max(clip[0] - x, 0);
  const top = Math.max(clip[1] - y, 0);
  const right = Math.min(clip[2] - x, image.width);
  const bottom = Math.min(clip[3] - y, image.height);
  if (!(left < right && top < bottom)) return;
  const piece = readPiece(core, image, left, top, right, bottom);
  blit(piece, x + piece.left, y + piece.top, mode);
};
