/** For the rectangles that a kernel refuses, because a number is NaN or very large. */

/** Beyond any glass, and well within a kernel's range. */
const BEYOND = 0x10000;

const near = (value: number): number => Math.max(-1, Math.min(value, BEYOND));

/** Calls the kernel again with a rectangle that covers the same pixels, unless a number is NaN. */
export const retryNearer = (kernel: Espruino.Native, x: number, y: number, width: number, height: number): void => {
  // On the RP2040 a sum with NaN is infinite.
  if ([x, y, width, height].some(isNaN)) return;
  x = Math.floor(x);
  y = Math.floor(y);
  kernel(near(x), near(y), near(x + Math.floor(width)) - near(x), near(y + Math.floor(height)) - near(y));
};
