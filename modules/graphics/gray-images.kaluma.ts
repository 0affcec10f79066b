/** The two planes of gray images. @seldom */
import { createContext, PAGE_TURNS } from "./bitmaps.kaluma";
import { toBitmap } from "./to-bitmap.kaluma";

/** Gray pages from those of each plane. */
export const interleave = (high: Uint8Array, low: Uint8Array, width: number, height: number): Uint8Array => {
  const stack = new Uint8Array(high.length * 2);
  const context = createContext(width * 2, height, PAGE_TURNS);
  const rows = context.getWidth();
  stack.set(low);
  stack.set(high, low.length);
  // Each row of the stack's bitmap has a column of the high plane and then one of the low, and is read as two rows.
  context.drawBitmap(0, 0, { width: rows, height: width * 2, data: toBitmap(stack, width, rows * 2).data });
  return context.buffer;
};

/** The pixels of a gray bitmap that are not 0, in one plane. */
export const inked = ({ width: rows, height: columns, data }: Kaluma.Bitmap): Kaluma.Bitmap => {
  const sideBySide = { width: rows * 2, height: columns / 2, data };
  const context = createContext(columns / 2, rows, PAGE_TURNS);
  context.drawBitmap(0, 0, sideBySide);
  context.drawBitmap(-rows, 0, sideBySide);
  return toBitmap(context.buffer, columns / 2, rows);
};
