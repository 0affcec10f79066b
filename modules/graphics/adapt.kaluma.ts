/** Brings an image into the frame's layout, with the firmware's `drawBitmap`. This happens once for each image. */
import type { Image } from "../types/display";
import { createContext, ERASE, PAGE_TURNS, toBitmap } from "./bitmaps.kaluma";
import type { Gray } from "./gray.kaluma";
import { imageBytes, pageCount } from "./images";
import type { Geometry } from "./types";

/** An image in the controller's axes. */
export interface Adapted {
  /** Its pages, with 0 under the holes. */
  readonly bytes: Uint8Array;
  readonly across: number;
  readonly down: number;
  /** One plane of the pixels that a mask leaves. */
  readonly opaque?: Kaluma.Bitmap;
  // `blit` makes these when it needs them: the pages as a bitmap, its negative, and one plane of the pixels that are not 0.
  picture?: Kaluma.Bitmap;
  negative?: Kaluma.Bitmap;
  inked?: Kaluma.Bitmap;
}

/** A context's pages, without whatever lies below `rows`. */
const trimmed = (context: Kaluma.Context, rows: number): Uint8Array => {
  context.setRotation(0);
  context.setFillColor(0);
  context.fillRect(0, rows, context.getWidth(), -rows & 7);
  return context.buffer;
};

export const adaptImage = (image: Image, { planes, turns }: Geometry, gray?: Gray): Adapted => {
  const { width, height } = image;
  const ownPlanes = image.levels / 2;
  const data = imageBytes(image, image.data, ownPlanes);
  const across = turns & 1 ? height : width;
  const down = width + height - across;
  if (!turns && !image.mask && ownPlanes == planes) {
    const copy = createContext(width * planes, height, 0);
    copy.buffer.set(data.slice(0, copy.buffer.length));
    return { bytes: trimmed(copy, height), across, down };
  }

  const paddedHeight = pageCount(height) * 8;
  const holes = image.mask && toBitmap(imageBytes(image, image.mask, 1), width, height, true);
  // Read with half as many rows, a gray bitmap has its planes side by side.
  const sideBySide = {
    width: paddedHeight * ownPlanes,
    height: width,
    data: toBitmap(data, width * ownPlanes, height).data,
  };
  // Turned, the rows that only fill up a page must stay outside.
  const x = turns ? height - paddedHeight : 0;
  const y = turns == 3 ? -width & 7 : 0;
  /** One of the image's planes, or without `index` a solid one. */
  const turnedPlane = (index?: number): Uint8Array => {
    const context = createContext(across, down, turns + PAGE_TURNS);
    if (index === undefined) context.fillScreen(1);
    else context.drawBitmap(x - index * paddedHeight, y, sideBySide);
    if (holes) context.drawBitmap(x, y, holes, ERASE);
    return trimmed(context, down);
  };
  const high = turnedPlane(0);
  return {
    bytes: planes > 1 ? gray!.interleave(high, ownPlanes > 1 ? turnedPlane(1) : high, across, down) : high,
    across,
    down,
    opaque: holes ? toBitmap(turnedPlane(), across, down) : undefined,
  };
};
