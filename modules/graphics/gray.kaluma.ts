/**
 * Four levels in a one-bit context. A pixel is two of the context's, side by side: the level's high bit, then its low bit.
 * Only a module with gray glass imports this.
 */
import { ERASE } from "./bitmaps.kaluma";
import defer * as images from "./gray-images.kaluma";
import { LONGEST_SIDE } from "./shorten";

export type Gray = typeof gray;

const EVERY_OTHER_BIT = 0xaa;
const DOUBLE = [{ color: 0, scaleY: 2 }, { scaleY: 2 }];

let stripes: Uint8Array;
/** A page of marks with a blank byte after each. */
let spread: Uint16Array;
let spreadBytes: Uint8Array;

export const gray = {
  /** Sets one plane of a rectangle of up to 127 rows, in an upright context. */
  stripe: (gc: Kaluma.Context, column: number, top: number, columns: number, rows: number): void => {
    stripes = stripes || new Uint8Array(LONGEST_SIDE / 4).fill(EVERY_OTHER_BIT);
    gc.drawBitmap(column, top, { width: columns, height: 1, data: stripes }, { scaleY: rows });
  },

  /** Gives a level to the pixels that a page of one-bit marks has, in a context with `PAGE_TURNS`. */
  drawMarks: (gc: Kaluma.Context, x: number, column: number, marks: Kaluma.Bitmap, level: number): void => {
    if (!(level % 3)) return gc.drawBitmap(x, column * 2, marks, DOUBLE[level & 1]);
    spread = spread || new Uint16Array((spreadBytes = new Uint8Array(LONGEST_SIDE * 2)).buffer);
    spread.set(new Uint8Array((marks.data as Uint8Array).buffer, 0, marks.height));
    const plane = { width: marks.width, height: marks.height * 2, data: spreadBytes };
    gc.drawBitmap(x, column * 2 + (level & 1), plane);
    gc.drawBitmap(x, column * 2 + (level >> 1), plane, ERASE);
  },

  interleave: ((high, low, width, height) => images.interleave(high, low, width, height)) as typeof images.interleave,
  inked: (bitmap: Kaluma.Bitmap): Kaluma.Bitmap => images.inked(bitmap),
};
