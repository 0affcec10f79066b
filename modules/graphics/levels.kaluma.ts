/** Packs one value for each pixel into pages. The firmware draws them as a picture of 16-bit colours. @seldom */
import { createContext } from "./bitmaps.kaluma";
import type { Gray } from "./gray.kaluma";

/** Values are converted in bands of about this many, so that little heap is needed. */
const BAND = 512;

/** Levels as bytes: rounded down, and 0 for what is negative or no number. */
const wholeLevels = (values: unknown[]): ArrayLike<number> => {
  const whole = (values as number[]).map(Math.floor);
  // The RP2040 would clamp NaN to 255.
  return new Uint8ClampedArray(whole.includes(NaN) ? whole.map((level) => level || 0) : whole);
};

/**
 * Gives a plane of upright pages for each of `skipped`. It has the pixels whose value is neither 0 nor that one.
 * `convert` first makes numbers from a part of `values`.
 */
export const packPlanes = (
  width: number,
  height: number,
  values: ArrayLike<number>,
  skipped: readonly number[],
  convert?: (values: unknown[]) => ArrayLike<number>,
): Uint8Array[] => {
  const rows = Math.ceil(BAND / (width + 1));
  const words = new Uint16Array(rows * width);
  const band = { width, height: rows, bpp: 16, data: new Uint8Array(words.buffer) };
  const contexts = skipped.map(() => createContext(width, height, 0));
  for (let top = 0; top < height; top += rows) {
    const from = top * width;
    const to = from + (band.height = Math.min(rows, height - top)) * width;
    // `apply` makes `undefined` of a sparse array's gaps, which `map` would skip.
    words.set(
      convert
        ? convert(Array.prototype.concat.apply([], [].slice.call(values, from, to)))
        : (values as Uint8Array).subarray(from, to),
    );
    // The firmware reads a colour's high byte first.
    contexts.forEach((context, plane) => context.drawBitmap(0, top, band, { transparent: skipped[plane] << 8 }));
  }
  return contexts.map((context) => context.buffer);
};

/** Upright pages. They have two planes where `gray` is given. */
export const packLevels = (width: number, height: number, levels: ArrayLike<number>, gray?: Gray): Uint8Array => {
  const convert = levels instanceof Uint8Array ? undefined : wholeLevels;
  // A level has its high bit unless it is 1, and its low bit unless it is 2.
  const packed = packPlanes(width, height, levels, gray ? [1, 2] : [0], convert);
  return gray ? gray.interleave(packed[0], packed[1], width, height) : packed[0];
};
