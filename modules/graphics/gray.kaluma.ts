/**
 * Four levels in a one-bit context. A pixel is two of the context's, side by side: the level's high bit, then its low bit.
 * Only a module with gray glass imports this.
 */
import { createContext, ERASE, PAGE_TURNS, toBitmap } from "./bitmaps.kaluma";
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

  /** Gray pages from those of each plane. */
  interleave: (high: Uint8Array, low: Uint8Array, width: number, height: number): Uint8Array => {
    const stack = new Uint8Array(high.length * 2);
    const context = createContext(width * 2, height, PAGE_TURNS);
    const rows = context.getWidth();
    stack.set(low);
    stack.set(high, low.length);
    // Each row of the stack's bitmap has a column of the high plane and then one of the low, and is read as two rows.
    context.drawBitmap(0, 0, { width: rows, height: width * 2, data: toBitmap(stack, width, rows * 2).data });
    return context.buffer;
  },

  /** The pixels of a gray bitmap that are not 0, in one plane. */
  inked: ({ width: rows, height: columns, data }: Kaluma.Bitmap): Kaluma.Bitmap => {
    const sideBySide = { width: rows * 2, height: columns / 2, data };
    const context = createContext(columns / 2, rows, PAGE_TURNS);
    context.drawBitmap(0, 0, sideBySide);
    context.drawBitmap(-rows, 0, sideBySide);
    return toBitmap(context.buffer, columns / 2, rows);
  },
};
