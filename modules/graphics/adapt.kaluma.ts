/** Brings an image into the frame's layout, with the firmware's `drawBitmap`. */
import type { Image } from "../types/display";
import { createContext, PAGE_TURNS } from "./bitmaps.kaluma";
import type { Gray } from "./gray.kaluma";
import { hasMask, imageBytes } from "./images";
import { pageCount } from "./pages";
import { toBitmap, trimmed } from "./to-bitmap.kaluma";
import type { FormSettings, Geometry } from "./types";

/** An image in the controller's axes. */
export interface Adapted extends FormSettings {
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

/** A context with a copy of these pages. */
const contextOf = (bytes: Uint8Array, columns: number, rows: number): Kaluma.Context => {
  const context = createContext(columns, rows, PAGE_TURNS);
  context.buffer.set(bytes.length > context.buffer.length ? bytes.slice(0, context.buffer.length) : bytes);
  return context;
};

export const arrangeImage = (
  image: Image,
  { planes, turns }: Geometry,
  { onGrowth }: FormSettings,
  gray?: Gray,
): Adapted => {
  const { width, height } = image;
  const across = turns & 1 ? height : width;
  const down = width + height - across;
  const paddedHeight = pageCount(height) * 8;

  /** The image's data or mask in the controller's axes, with `wanted` planes. */
  const arrange = (isMask: boolean, own: number, wanted: number): Uint8Array => {
    const bytes = imageBytes(image, isMask);
    if (!turns && own == wanted) return trimmed(contextOf(bytes, width * own, height), height);
    // Read with half as many rows, a gray bitmap has its planes side by side.
    const sideBySide = { width: paddedHeight * own, height: width, data: toBitmap(bytes, width * own, height).data };
    const turnedPlane = (index: number): Uint8Array => {
      const context = createContext(across, down, turns + PAGE_TURNS);
      // Turned, the rows that only fill up a page must stay outside.
      const x = (turns ? height - paddedHeight : 0) - index * paddedHeight;
      context.drawBitmap(x, turns == 3 ? -width & 7 : 0, sideBySide);
      return trimmed(context, down);
    };
    const high = turnedPlane(0);
    return wanted > 1 ? gray!.interleave(high, own > 1 ? turnedPlane(1) : high, across, down) : high;
  };

  const bytes = arrange(false, image.levels / 2, planes);
  if (!hasMask(image)) return { bytes, across, down, onGrowth };
  const mask = arrange(true, 1, 1);
  const masked = contextOf(bytes, across * planes, down);
  masked.drawBitmap(0, 0, toBitmap(mask, across, down, true), { color: 0, scaleY: planes });
  return { bytes: masked.buffer, across, down, opaque: toBitmap(mask, across, down), onGrowth };
};
