/** From 256 grays to the few shades of the glass. */
import { FULL } from "./raster";

type Kernel = readonly (readonly [across: number, down: number, share: number])[];

/** Where each method sends a pixel's error. */
const KERNELS = {
  "floyd-steinberg": [
    [1, 0, 7 / 16],
    [-1, 1, 3 / 16],
    [0, 1, 5 / 16],
    [1, 1, 1 / 16],
  ],
  atkinson: [
    [1, 0, 1 / 8],
    [2, 0, 1 / 8],
    [-1, 1, 1 / 8],
    [0, 1, 1 / 8],
    [1, 1, 1 / 8],
    [0, 2, 1 / 8],
  ],
  ordered: [],
  none: [],
} satisfies Record<string, Kernel>;

export type Dither = keyof typeof KERNELS;
export const DITHERS = Object.keys(KERNELS) as Dither[];

const BAYER = [
  [0, 8, 2, 10],
  [12, 4, 14, 6],
  [3, 11, 1, 9],
  [15, 7, 13, 5],
];
const MID_GRAY = 128;
/** Grays this close to a shade count as that shade, so that paper and JPEG noise stay free of specks. */
const FLAT_MARGIN = 5;

export interface ShadeOptions {
  /** Floyd-Steinberg by default, or none where there is a threshold. */
  readonly dither?: Dither;
  /** The darkest gray, 1 to 255, that counts as light. */
  readonly threshold?: number;
}

/** Keeps black and white, and moves the threshold to the middle. */
function balance(gray: number, threshold: number): number {
  if (gray < threshold) return gray && (gray * (MID_GRAY - 1)) / (threshold - 1);
  return threshold === FULL ? FULL : MID_GRAY + ((gray - threshold) * (FULL - MID_GRAY)) / (FULL - threshold);
}

/** Gives each pixel's shade, with 0 the darkest. A gray of NaN is a hole: it gets 0 and passes no error on. */
export function toShades(grays: Float64Array, width: number, shades: number, options: ShadeOptions): Uint8Array {
  const { threshold = MID_GRAY, dither = options.threshold === undefined ? "floyd-steinberg" : "none" } = options;
  const step = FULL / (shades - 1);
  const nearest = (gray: number): number => Math.max(0, Math.min(shades - 1, Math.round(gray / step)));
  const errors = new Float64Array(grays.length);

  return Uint8Array.from(grays, (original, index) => {
    if (Number.isNaN(original)) return 0;
    const gray = balance(original, threshold);
    if (Math.abs(gray - nearest(gray) * step) <= FLAT_MARGIN) return nearest(gray);
    const [x, y] = [index % width, Math.floor(index / width)];
    if (dither === "ordered") return nearest(gray + ((BAYER[y % 4][x % 4] + 0.5) / 16 - 0.5) * step);

    const wanted = gray + errors[index];
    const shade = nearest(wanted);
    for (const [across, down, share] of KERNELS[dither]) {
      const target = index + down * width + across;
      if (x + across >= 0 && x + across < width && target < errors.length)
        errors[target] += (wanted - shade * step) * share;
    }
    return shade;
  });
}
