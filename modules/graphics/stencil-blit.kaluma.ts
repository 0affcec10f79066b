/** The kinds of `blit` that need the scratch context: "xor", and whatever a clip rectangle cuts. */
import type { Adapted } from "./adapt.kaluma";
import { ERASE, PAGE_TURNS } from "./bitmaps.kaluma";
import type { Painter } from "./painter.kaluma";

/** An image's bitmaps, with their corner in a context that has `PAGE_TURNS`, and the box that is to change. */
export interface Placed {
  readonly x: number;
  readonly y: number;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly cut?: boolean;
}

/** Sets or clears the bitmap's bits within the box. It is `scaleY` times as wide in the frame. */
export const stampBitmap = (
  painter: Painter,
  at: Placed,
  bitmap: Kaluma.Bitmap,
  shade: number,
  scaleY: number,
): void => {
  painter.scratch(PAGE_TURNS).drawBitmap(at.x, at.y, bitmap, { scaleY });
  painter.stamp(at.left, at.top, at.right, at.bottom, shade, true);
};

/** Sets the picture's bits, and then clears those that were set before too. */
export const flipBits = (painter: Painter, at: Placed, { picture, negative }: Adapted): void => {
  const frame = painter.turn(PAGE_TURNS).buffer;
  let common: Kaluma.Context;
  if (at.cut) {
    const before = frame.slice();
    stampBitmap(painter, at, picture!, 1, 1);
    common = painter.scratch(PAGE_TURNS, before);
  } else {
    common = painter.scratch(PAGE_TURNS, frame);
    painter.turn(PAGE_TURNS).drawBitmap(at.x, at.y, picture!);
  }
  common.drawBitmap(at.x, at.y, negative!, ERASE);
  painter.stamp(at.left, at.top, at.right, at.bottom, 0, true);
};
