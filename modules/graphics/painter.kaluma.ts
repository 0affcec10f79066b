/** The ways in which the firmware's C changes the frame. A gray pixel is two of its pixels, side by side. */
import { GRAY } from "../features";
import type { Adapted } from "./adapt.kaluma";
import { toBitmap } from "./adapt.kaluma";
import type { Action } from "./changes.kaluma";
import { pageCount } from "./images";
import { type Geometry, Mode } from "./types";

export interface Painter {
  readonly gc: Kaluma.Context;
  /** Turns the context. With `LENT`, gives whether the user's settings were in it already. */
  turn(quarterTurns: number): boolean;
  /** A blank context in which to mark pixels for `combine`. */
  marks(quarterTurns: number): Kaluma.Context;
  /** Gives the marked pixels a gray level, or flips them for level 0. */
  readonly combine: Action<number>;
  /** Gives 1. */
  readonly fill: Action<number | undefined>;
  readonly drawImage: Action<Adapted>;
}

export const LENT = 4;
/** Pages are bitmaps in this rotation. */
const PAGE_TURNS = 3;
/** Beyond the rows that are filled anyway, from this many pixels on copying a page beats the firmware's pixel loop. */
const COPY_BITS = 500;
const FILLED_ROWS = 23;
/** The firmware's largest scale is 127. */
const TALL = 99;

export const clamp = (level: number | undefined, full: number): number =>
  level! < full ? (level! > 0 ? level! | 0 : 0) : full;

export const createPainter = (geometry: Geometry, createContext: () => Kaluma.Context): Painter => {
  const planes = GRAY ? geometry.planes : 1;
  const height = geometry.height;
  const stride = geometry.width * planes;
  const rows = pageCount(height) * 8;
  const full = 2 * planes - 1;
  const gc = createContext();
  const frame = gc.buffer;
  let stripes: Uint8Array;
  let scratch: Kaluma.Context;
  let rotation = 0;

  const turn = (quarterTurns: number): boolean => {
    if (rotation == quarterTurns) return true;
    // With gray, text sets its scale anyway.
    if (!GRAY && rotation == LENT) gc.setFontScale(1, 1);
    gc.setRotation((rotation = quarterTurns));
    return false;
  };
  const marks = (quarterTurns: number): Kaluma.Context => {
    scratch = scratch || createContext();
    scratch.fillScreen(0);
    scratch.setRotation(quarterTurns);
    return scratch;
  };
  const combine: Painter["combine"] = (left, top, right, bottom, level) => {
    const words = new Int32Array(frame.buffer);
    const marked = new Int32Array(scratch.buffer.buffer);
    const pattern = 0xff00ff << ((level & 1) * 8);
    // Two pages may share a word.
    for (let page = top >> 3, at = 0; page * 8 < bottom; page++) {
      const end = page * stride + right * planes;
      for (at = Math.max(at, (page * stride + left * planes) >> 2); at * 4 < end; at++) {
        const mark = marked[at];
        if (mark) words[at] ^= GRAY && level ? mark & (words[at] ^ pattern) : mark;
      }
    }
  };
  const fill: Painter["fill"] = (left, top, right, bottom, level) => {
    const count = (right - left) * planes;
    if ((bottom - top - FILLED_ROWS) * count > COPY_BITS || (GRAY && bottom - top > TALL)) {
      const page = (top + 7) >> 3;
      const end = bottom >> 3;
      const first = page * stride + left * planes;
      fill(left, top, right, page * 8 + 8, level, 0, 0);
      for (let at = first + stride; at < end * stride; at += stride) frame.copyWithin(at, first, first + count);
      top = end * 8;
    }
    level = GRAY ? clamp(level, full) : level! < 1 ? 0 : 1;
    if (rotation) turn(0);
    gc.setFillColor(GRAY ? +(level == full) : level);
    gc.fillRect(left * planes, top, count, bottom - top);
    if (GRAY && level % full && bottom > top) {
      stripes = stripes || new Uint8Array(new Uint16Array(stride / 2).fill(255).buffer);
      turn(PAGE_TURNS);
      gc.drawBitmap(
        rows - bottom,
        left * 2 + (level & 1),
        { width: 1, height: count - 1, data: stripes },
        { scaleX: bottom - top },
      );
    }
    return 1;
  };
  const drawImage: Painter["drawImage"] = (left, top, right, bottom, image, x, y) => {
    const { picture: bitmap, mode } = image;
    const length = bitmap.height;
    const across = rows - y - bitmap.width;
    let erased = image.opaque;
    if (mode == Mode.Xor) {
      marks(PAGE_TURNS).drawBitmap(across, x * planes, bitmap);
      return combine(left, top, right, bottom, 0, 0, 0);
    }
    if (mode) {
      erased = planes > 1 ? (image.inked = image.inked || toBitmap(image.bytes, length, image.down, 1)) : undefined;
    } else if (!erased) {
      // Whole pages are copied.
      if (!(y & 7)) {
        const end = bottom == height ? rows : bottom & ~7;
        for (; top < end; top += 8) {
          frame.set(
            new Uint8Array(
              image.bytes.buffer,
              ((top - y) >> 3) * length + (left - x) * planes,
              (right - left) * planes,
            ),
            (top >> 3) * stride + left * planes,
          );
        }
      }
      if (top >= bottom) return;
      fill(left, top, right, bottom, 0, 0, 0);
    }
    turn(PAGE_TURNS);
    if (erased) gc.drawBitmap(across, x * planes, erased, { color: 0 });
    gc.drawBitmap(across, x * planes, bitmap);
  };
  return { gc, turn, marks, combine, fill, drawImage };
};
