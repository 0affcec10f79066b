/** Brings an image into the frame's layout. This happens once for each image. */
import type { Image } from "../types/display";
import { imageBytes, pageCount } from "./images";

export interface Adapted {
  /** In the controller's axes. */
  readonly bytes: Uint8Array;
  /** Its pages as the firmware's bitmaps, for a context that is turned three quarters. */
  readonly strips: readonly Kaluma.Bitmap[];
  /** All planes of the opaque pixels, or of those that are not 0. */
  readonly opaque?: readonly Kaluma.Bitmap[];
  inked?: readonly Kaluma.Bitmap[];
}

export const toStrips = (bytes: Uint8Array, stride: number): Kaluma.Bitmap[] => {
  const strips = [];
  for (let at = 0; at < bytes.length; at += stride) strips.push({ width: 8, height: stride, data: bytes.slice(at, at + stride) });
  return strips;
};

/** Pages of the picture that `levelAt` describes, turned clockwise. */
export const packPages = (width: number, height: number, planes: number, turns: number, levelAt: (x: number, y: number) => number): Uint8Array => {
  const [across, down] = turns & 1 ? [height, width] : [width, height];
  const bytes = new Uint8Array(across * pageCount(down) * planes);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const level = levelAt(x, y);
      if (level) {
        const column = turns & 1 ? y : x;
        let row = turns & 1 ? x : y;
        if (turns > 1) row = down - 1 - row;
        const at = ((row >> 3) * across + (turns % 3 ? across - 1 - column : column)) * planes;
        bytes[at] |= +(level >= planes) << (row & 7);
        bytes[at + planes - 1] |= (level & 1 || +(planes < 2)) << (row & 7);
      }
    }
  }
  return bytes;
};

export const adaptImage = (image: Image, planes: number, turns: number): Adapted => {
  const { width, height } = image;
  const ownPlanes = image.levels / 2;
  const data = imageBytes(image, image.data, ownPlanes);
  const mask = image.mask && imageBytes(image, image.mask, 1);
  const stride = (turns & 1 ? height : width) * planes;
  const read = (bytes: Uint8Array, step: number, plane: number, x: number, y: number): number => (bytes[((y >> 3) * width + x) * step + plane] >> (y & 7)) & 1;
  const opaqueAt = (x: number, y: number): number => (mask ? read(mask, 1, 0, x, y) * 3 : 3);
  let bytes = data.slice(0, width * pageCount(height) * ownPlanes);
  if (turns || mask || ownPlanes != planes) {
    bytes = packPages(width, height, planes, turns, (x, y) => (read(data, ownPlanes, 0, x, y) * 2 + (planes > 1 ? read(data, ownPlanes, ownPlanes - 1, x, y) : 0)) & opaqueAt(x, y)) as never;
  } else if (height & 7) {
    // Whatever lies below the last row is not part of the image.
    for (let at = bytes.length - stride; at < bytes.length; ) bytes[at++] &= (1 << (height & 7)) - 1;
  }
  return { bytes, strips: toStrips(bytes, stride), opaque: mask ? toStrips(packPages(width, height, planes, turns, opaqueAt), stride) : undefined };
};
