/** Brings an image into the frame's layout. This happens once for each image. */
import { GRAY, LONG_RUNS } from "../features";
import type { Image } from "../types/display";
import { imageBytes, pageCount } from "./images";
import type { Geometry } from "./types";

export interface Adapted {
  /** Pages in the controller's axes, and their rows. */
  readonly bytes: Uint8Array;
  readonly down: number;
  readonly picture: Kaluma.Bitmap;
  /** All planes of the opaque pixels, and of those that are not 0. */
  readonly opaque?: Kaluma.Bitmap;
  inked?: Kaluma.Bitmap;
  /** The frame that the image covers exactly. */
  fills?: Geometry;
  /** How the image is being drawn. */
  mode?: number;
}

/** Pages as one bitmap, for a context that is turned three quarters. With `merge` 1, each plane has the pixels of both. */
export const toBitmap = (bytes: Uint8Array, stride: number, rows: number, merge: number): Kaluma.Bitmap => {
  const pages = pageCount(rows);
  const data = new Uint8Array(bytes.length);
  for (let page = 0, at = 0; page < pages; page++) {
    // Whatever lies below the last row is not part of the image.
    const keep = rows - page * 8 < 8 ? (1 << (rows & 7)) - 1 : 255;
    for (let to = pages - 1 - page; to < data.length; to += pages, at++)
      data[to] = (GRAY ? bytes[at] | bytes[at ^ merge] : bytes[at]) & keep;
  }
  return { width: pages * 8, height: stride, data };
};

/** A pixel of pages, as 0 to 3 whatever the planes. */
export const readLevel = (width: number, bytes: Uint8Array, planes: number, x: number, y: number): number => {
  x = ((y >> 3) * width + x) * planes;
  y &= 7;
  return ((bytes[x] >> y) & 1) * 2 + ((bytes[x + planes - 1] >> y) & 1);
};

/** Pages of a picture, turned clockwise. `levelAt` gives 0 to 3 whatever the planes. */
export const packPages = (
  width: number,
  height: number,
  planes: number,
  turns: number,
  levelAt: (x: number, y: number) => number,
): Uint8Array => {
  const across = turns & 1 ? height : width;
  const down = width + height - across;
  const bytes = new Uint8Array(across * pageCount(down) * planes);
  for (let row = 0; row < down; row++) {
    const v = turns > 1 ? down - 1 - row : row;
    for (let column = 0, at = (row >> 3) * across * planes; column < across; column++) {
      const u = turns % 3 ? across - 1 - column : column;
      const level = turns & 1 ? levelAt(v, u) : levelAt(u, v);
      bytes[at++] |= (level >> 1) << (row & 7);
      if (GRAY && planes > 1) bytes[at++] |= (level & 1) << (row & 7);
    }
  }
  return bytes;
};

export const adaptImage = (image: Image, geometry: Geometry): Adapted => {
  const { planes, turns } = geometry;
  const { width, height } = image;
  const own = image.levels / 2;
  const data = imageBytes(image, image.data, own);
  const mask = image.mask && imageBytes(image, image.mask, 1);
  const rows = turns & 1 ? width : height;
  const stride = (width + height - rows) * planes;
  const bytes =
    turns || mask || own != planes
      ? packPages(
          width,
          height,
          planes,
          turns,
          (x, y) => readLevel(width, data, own, x, y) & (mask ? readLevel(width, mask, 1, x, y) : 3),
        )
      : data.slice(0, stride * pageCount(rows));
  const adapted: Adapted = {
    bytes,
    down: rows,
    picture: toBitmap(bytes, stride, rows, 0),
    opaque:
      (mask as Uint8Array | undefined) &&
      toBitmap(
        packPages(width, height, planes, turns, readLevel.bind(0, width, mask as Uint8Array, 1)),
        stride,
        rows,
        0,
      ),
  };
  if (LONG_RUNS && !mask && rows == geometry.height && stride == geometry.width * planes) adapted.fills = geometry;
  return adapted;
};
