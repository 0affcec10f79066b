/** The ways in which the firmware's C changes the frame, in the controller's axes. @seldom */
import type { Action } from "./areas.kaluma";
import { createContext, ERASE, PAGE_TURNS } from "./bitmaps.kaluma";
import type { Gray } from "./gray.kaluma";
import { pageCount } from "./pages";
import type { Geometry } from "./types";

/** A level as 0 to 3, on any glass. It serves as the firmware's colour too. */
export type Shade = number;

export interface Painter {
  /** The frame's context, turned. With `USER_SETTINGS`, it is about to get the user's own. */
  turn(quarterTurns: number): Kaluma.Context;
  /** The last argument of `turn`. Reading it is quicker than a call that changes nothing. */
  turned: number;
  shade(level: number | undefined): Shade;
  /** A second context like the frame's, turned. It starts with these bytes, or blank. For `marks` it may have one plane only. */
  scratch(quarterTurns: number, bytes?: Uint8Array, marks?: boolean): Kaluma.Context;
  /** Takes the user's level. */
  readonly fill: Action<number | undefined>;
  /**
   * Gives a shade to the frame's bits that are set in a box of the scratch context, moved by `dx` and `dy`.
   * With `marks`, the box has one bit for each pixel, also in gray. Unless the box is `cut` from something larger,
   * the rest of its last page must be blank. This spoils the scratch context's first page.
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
}

export const USER_SETTINGS = 4;
export const DARKEST = 3;
/** With more bits than this in whole pages, copying those beats the firmware's pixel loop. */
const COPY_BITS = 400;
/** Of `drawBitmap`. */
const LARGEST_SCALE = 127;

/** The two bytes of a column that is all of one shade, with the high bits first. */
const solidPair = (tone: Shade): number => (tone & 2 ? 0x00ff : 0) | (tone & 1 ? 0xff00 : 0);

export const createPainter = (gc: Kaluma.Context, { width, height, planes }: Geometry, gray?: Gray): Painter => {
  const rows = pageCount(height) * 8;
  const solids: ArrayBufferLike[] = [];
  /** The part of one of them that was copied last. */
  let solid: ArrayLike<number> = [];
  let solidTone = 0;
  let spare: Kaluma.Context;
  let spareColumns = 0;
  const frame = gc.buffer;
  const stride = width * planes;
  const full = 2 * planes - 1;
  let rotation = 0;

  const turn = (quarterTurns: number): Kaluma.Context => {
    if (rotation != quarterTurns) gc.setRotation((painter.turned = rotation = quarterTurns));
    return gc;
  };
  const shade: Painter["shade"] = (level) => (level! < full ? (level! > 0 ? level! | 0 : 0) : DARKEST);
  const scratch: Painter["scratch"] = (quarterTurns, bytes, marks) => {
    if (spareColumns < (marks ? width : stride))
      spare = createContext((spareColumns = marks ? width : stride), height, 0);
    if (bytes) spare.buffer.set(bytes);
    else spare.fillScreen(0);
    spare.setRotation(quarterTurns);
    return spare;
  };
  const fill: Painter["fill"] = (left, top, right, bottom, level) => {
    const tone = level === 0 ? 0 : shade(level);
    const middle = tone % DARKEST;
    const context = rotation ? turn(0) : gc;
    const column = left * planes;
    const count = right * planes - column;
    let rest = top;
    context.setFillColor(middle ? 0 : tone);
    if (((bottom & ~7) - top - (-top & 7)) * count > COPY_BITS || bottom - top > LARGEST_SCALE) {
      const above = -top & 7;
      const target = frame;
      if (solid.length != count || solidTone != tone) {
        solids[tone] = solids[tone] || new Uint16Array((stride + 1) >> 1).fill(solidPair(tone)).buffer;
        solid = new Uint8Array(solids[(solidTone = tone)], 0, count);
      }
      rest = bottom & ~7;
      for (let step = stride, at = ((top + 7) >> 3) * step + column, end = (rest >> 3) * step; at < end; at += step)
        target.set(solid, at);
      context.fillRect(column, top, count, above);
      if (middle && above) gray!.stripe(context, column + (tone & 1), top, count, above);
    }
    context.fillRect(column, rest, count, bottom - rest);
    if (middle && bottom > rest) gray!.stripe(context, column + (tone & 1), rest, count, bottom - rest);
  };
  const stamp: Painter["stamp"] = (left, top, right, bottom, tone, cut, marks, dx, dy) => {
    const source = spare;
    const data = source.buffer;
    const column = marks ? left : left * planes;
    const count = (marks ? right : right * planes) - column;
    // A narrower strip leaves out the rows above the box. Those below it have to be cleared.
    const strip = { data, width: 8 - (top & 7), height: count };
    const context = turn(PAGE_TURNS);
    const target = dx ? column + dx * planes : column;
    const options = !tone && ERASE;
    if (cut && bottom & 7) {
      source.setRotation(0);
      source.setFillColor(0);
      source.fillRect(column, bottom, count, -bottom & 7);
    }
    for (
      let row = top & ~7, step = spareColumns, at = (top >> 3) * step + column, x = rows - 8 - (dy || 0);
      row < bottom;
      row += 8
    ) {
      // `drawBitmap` reads from the start of a buffer, whatever the view.
      data.copyWithin(0, at, at + count);
      if (marks) gray!.drawMarks(context, x - row, left, strip, tone);
      else context.drawBitmap(x - row, target, strip, options);
      strip.width = 8;
      at += step;
    }
  };
  const painter = { turned: rotation, turn, shade, scratch, fill, stamp };
  return painter;
};
