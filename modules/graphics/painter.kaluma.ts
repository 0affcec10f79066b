/** The ways in which the firmware's C changes the frame, in the controller's axes. */
import type { Action } from "./areas.kaluma";
import { createContext, ERASE, PAGE_TURNS } from "./bitmaps.kaluma";
import type { Gray } from "./gray.kaluma";
import { pageCount } from "./images";
import type { Geometry } from "./types";

/** A level as 0 to 3, on any glass. It serves as the firmware's colour too. */
export type Shade = number;

export interface Painter {
  /** The frame's context, turned. With `LENT`, the user's settings go into it. */
  turn(quarterTurns: number): Kaluma.Context;
  /** The last argument of `turn`. */
  turned(): number;
  shade(level: number | undefined): Shade;
  /** A second context like the frame's, turned. It starts with these bytes, or blank. */
  scratch(quarterTurns: number, bytes?: Uint8Array): Kaluma.Context;
  /** Takes the user's level. */
  readonly fill: Action<number | undefined>;
  /**
   * Gives a shade to the frame's bits that are set in a box of the scratch context, moved by `dx` and `dy`.
   * With `marks`, the box has one bit for each pixel, also in gray. Unless the box is `cut` from something larger,
   * the rest of its pages must be blank. This uses up the scratch context.
   */
  stamp(
    left: number,
    top: number,
    right: number,
    bottom: number,
    shade: Shade,
    cut?: boolean,
    marks?: boolean,
    dx?: number,
    dy?: number,
  ): void;
  /** Copies to a box from other pages, in which its first byte is at `at`. They may be the frame's own. */
  paste(left: number, top: number, right: number, bottom: number, source: Uint8Array, at: number, stride: number): void;
}

export const LENT = 4;
const DARKEST = 3;
/** Two bytes of a page that is all of one shade. */
const SOLID = [0, 0xff00, 0x00ff, 0xffff];
/** Copying a page takes as long as the firmware needs to fill this many of its bytes, and so does the first step. */
const COPY_BYTES = 12;
const FIRST_COPY_BYTES = 28;
/** Of `drawBitmap`. */
const LARGEST_SCALE = 127;

export const createPainter = (gc: Kaluma.Context, { width, height, planes }: Geometry, gray?: Gray): Painter => {
  const rows = pageCount(height) * 8;
  const solids: ArrayBufferLike[] = [];
  let spare: Kaluma.Context;
  const frame = gc.buffer;
  const stride = width * planes;
  const full = 2 * planes - 1;
  let rotation = 0;

  const turn = (quarterTurns: number): Kaluma.Context => {
    if (rotation != quarterTurns) gc.setRotation((rotation = quarterTurns));
    return gc;
  };
  const shade: Painter["shade"] = (level) => (level! < full ? (level! > 0 ? level! | 0 : 0) : DARKEST);
  const scratch: Painter["scratch"] = (quarterTurns, bytes) => {
    spare = spare || createContext(stride, height, 0);
    if (bytes) spare.buffer.set(bytes);
    else spare.fillScreen(0);
    spare.setRotation(quarterTurns);
    return spare;
  };
  const fill: Painter["fill"] = (left, top, right, bottom, level) => {
    const tone = level === 0 ? 0 : shade(level);
    const context = rotation ? turn(0) : gc;
    const column = left * planes;
    const count = right * planes - column;
    const first = (top + 7) >> 3;
    const end = bottom >> 3;
    const middle = tone % DARKEST;
    let rest = top;
    context.setFillColor(middle ? 0 : tone);
    if (end > first && ((end - first) * (count - COPY_BYTES) > FIRST_COPY_BYTES || bottom - top > LARGEST_SCALE)) {
      const row = solids[tone] || (solids[tone] = new Uint16Array((stride + 1) >> 1).fill(SOLID[tone]).buffer);
      const bytes = new Uint8Array(row, 0, count);
      for (let page = first; page < end; page++) frame.set(bytes, page * stride + column);
      if (top & 7) {
        context.fillRect(column, top, count, first * 8 - top);
        if (middle) gray!.stripe(context, column + (tone & 1), top, count, first * 8 - top);
      }
      rest = end * 8;
    }
    if (rest < bottom) {
      context.fillRect(column, rest, count, bottom - rest);
      if (middle) gray!.stripe(context, column + (tone & 1), rest, count, bottom - rest);
    }
  };
  const stamp: Painter["stamp"] = (left, top, right, bottom, tone, cut, marks, dx = 0, dy = 0) => {
    const data = spare.buffer;
    const column = marks ? left : left * planes;
    const count = (marks ? right : right * planes) - column;
    const strip = { width: 8, height: count, data };
    const context = turn(PAGE_TURNS);
    if (cut) {
      spare.setRotation(0);
      spare.setFillColor(0);
      spare.fillRect(column, top & ~7, count, top & 7);
      spare.fillRect(column, bottom, count, -bottom & 7);
    }
    for (let row = top & ~7; row < bottom; row += 8) {
      const at = (row >> 3) * stride + column;
      // `drawBitmap` reads from the start of a buffer, whatever the view.
      data.copyWithin(0, at, at + count);
      if (marks) gray!.drawMarks(context, rows - 8 - row, left, strip, tone);
      else context.drawBitmap(rows - 8 - row - dy, column + dx * planes, strip, !tone && ERASE);
    }
  };
  const paste: Painter["paste"] = (left, top, right, bottom, source, at, sourceStride) => {
    const count = (right - left) * planes;
    const start = (top >> 3) * stride + left * planes;
    // Rows below the glass are never shown.
    const end = bottom == height ? rows : bottom;
    const whole = (end >> 3) - (top >> 3);
    const pages = pageCount(end) - (top >> 3);
    if (count == stride && sourceStride == stride && !(top & 7) && whole == pages)
      return frame.set(new Uint8Array(source.buffer, at, whole * stride), start);
    // What moves down within the frame starts at the bottom.
    const step = at < start ? -1 : 1;
    for (let page = step < 0 ? pages - 1 : 0; page >= 0 && page < pages; page += step) {
      const bytes = new Uint8Array(source.buffer, at + page * sourceStride, count);
      const row = (top & ~7) + page * 8;
      if (row >= top && page < whole) {
        frame.set(bytes, start + page * stride);
      } else {
        const from = row < top ? top : row;
        const to = page < whole ? row + 8 : bottom;
        scratch(0, bytes).buffer.copyWithin(start + page * stride, 0, count);
        fill(left, from, right, to, 0);
        stamp(left, from, right, to, DARKEST, true);
      }
    }
  };
  return { turn, turned: () => rotation, shade, scratch, fill, stamp, paste };
};
