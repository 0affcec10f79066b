/** Draws adapted images: whole pages are copied, and all else is the firmware's `drawBitmap`. */
import { fail } from "../hal/errors";
import type { Image } from "../types/display";
import type { Adapted } from "./adapt.kaluma";
import type { Action, Areas } from "./areas.kaluma";
import { ERASE, PAGE_TURNS, toBitmap } from "./bitmaps.kaluma";
import type { Gray } from "./gray.kaluma";
import { BAD_MODE, cacheKey, MODES, pageCount } from "./images";
import type { Painter } from "./painter.kaluma";
import { type Drawing, type Geometry, Mode } from "./types";

export const blitMethod = (
  geometry: Geometry,
  { turn, scratch, fill, stamp, paste }: Painter,
  place: Areas["place"],
  adapt: (image: Image) => Adapted,
  gray?: Gray,
): Drawing["blit"] => {
  const { width, height, planes, turns } = geometry;
  const key = cacheKey(geometry);
  const frame = turn(0).buffer;
  const rows = pageCount(height) * 8;
  /** These draw one plane's bitmap on all planes. */
  const markAll = { scaleY: planes };
  const eraseAll = { scaleY: planes, color: 0 };
  // The call in hand, with the image's corner in the controller's axes.
  let mode: Mode;
  let cornerX: number;
  let cornerY: number;

  const drawImage: Action<Adapted> = (left, top, right, bottom, image, cut) => {
    const stride = image.across * planes;
    const copies = !mode && !image.opaque;
    if (copies && !(cornerY & 7))
      return paste(
        left,
        top,
        right,
        bottom,
        image.bytes,
        ((top - cornerY) >> 3) * stride + (left - cornerX) * planes,
        stride,
      );

    const picture = image.picture || (image.picture = toBitmap(image.bytes, stride, image.down));
    const x = rows - cornerY - picture.width;
    const y = cornerX * planes;
    const flips = mode == Mode.Xor;
    // First clear what the picture replaces.
    const erased =
      mode == Mode.Over ? planes > 1 && (image.inked || (image.inked = gray!.inked(picture))) : !flips && image.opaque;
    const before = flips && (cut ? frame.slice() : scratch(PAGE_TURNS, frame));
    if (copies) fill(left, top, right, bottom, 0);
    if (cut) {
      if (erased) {
        scratch(PAGE_TURNS).drawBitmap(x, y, erased, markAll);
        stamp(left, top, right, bottom, 0, cut);
      }
      scratch(PAGE_TURNS).drawBitmap(x, y, picture);
      stamp(left, top, right, bottom, 1, cut);
    } else {
      const gc = turn(PAGE_TURNS);
      if (erased) gc.drawBitmap(x, y, erased, eraseAll);
      gc.drawBitmap(x, y, picture);
    }
    if (before) {
      // Of the bits that were set before, those that the picture has too are cleared.
      const common = cut ? scratch(PAGE_TURNS, before as Uint8Array) : (before as Kaluma.Context);
      image.negative = image.negative || toBitmap(image.bytes, stride, image.down, true);
      common.drawBitmap(x, y, image.negative, ERASE);
      stamp(left, top, right, bottom, 0, true);
    }
  };

  return (image, x, y, modeName) => {
    const adapted = (image && (image as unknown as Record<string, Adapted>)[key]) || adapt(image);
    const left = x === (x | 0) ? x : Math.floor(x);
    const top = y === (y | 0) ? y : Math.floor(y);
    if (!((mode = modeName ? MODES[modeName] : Mode.Copy) >= 0)) fail(BAD_MODE);
    cornerX = turns & 1 ? top : left;
    cornerY = turns & 1 ? left : top;
    if (turns % 3) cornerX = width - adapted.across - cornerX;
    if (turns > 1) cornerY = height - adapted.down - cornerY;
    place(drawImage, left, top, image.width, image.height, adapted);
  };
};
