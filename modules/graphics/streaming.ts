/** Reads only what is drawn of an image that keeps no form: a frame of a long animation, or a very large picture. */
import type { Image } from "../types/display";
import { hasMask, imageBytes } from "./images";
import { pageCount } from "./pages";
import type { Form, GraphicCore } from "./types";

/** The form of a rectangle of an image. */
export interface Piece {
  readonly form: Form;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Draws a piece with the top left corner of its whole image at `x` and `y`. */
export type DrawPiece = (piece: Piece, x: number, y: number) => void;

/** A gray screen. Drawing a piece takes up to four times its size of the heap for a moment. */
const MOST_PIECE_BYTES = 4096;

/** A rectangle that starts on a page, as an image. */
const crop = (image: Image, left: number, top: number, width: number, height: number): Image => {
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
  const mask = hasMask(image) ? read(true, 1) : undefined;
  return { format: 1, width, height, levels: image.levels, data: read(false, image.levels / 2), mask };
};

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
  top &= ~7;
  const width = right - left;
  const height = bottom - top;
  const source = width == image.width && height == image.height ? image : crop(image, left, top, width, height);
  return { form: core.surface.arrange(source, core.geometry, {}), left, top, width, height };
};

/** `clip` has the left, top, right and bottom of what is in sight. */
export const drawInSight = (
  core: GraphicCore,
  image: Image,
  x: number,
  y: number,
  clip: readonly number[],
  draw: DrawPiece,
): void => {
  // Arithmetic on the RP2040 would turn a NaN into an infinity, so this compares first.
  if (!(x < clip[2] && y < clip[3] && x > -image.width && y > -image.height)) return;
  x = Math.floor(x);
  y = Math.floor(y);
  const left = Math.max(clip[0] - x, 0);
  const right = Math.min(clip[2] - x, image.width);
  const bottom = Math.min(clip[3] - y, image.height);
  const pageBytes = (Math.min(2 * (right - left), image.width) * image.levels) / 2;
  const rows = 8 * ((MOST_PIECE_BYTES / pageBytes) | 0);
  for (let top = Math.max(clip[1] - y, 0) & ~7; top < bottom && left < right; top += rows)
    draw(readPiece(core, image, left, top, right, Math.min(top + rows, bottom)), x, y);
};
