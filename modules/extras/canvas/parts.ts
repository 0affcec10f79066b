/** Works out which pixels of an image a `blit` with options draws, and where. canvas.s does the same. */
import { FAR } from "../../extension";
import { wholeInRange } from "../../hal/numbers";
import type { Image } from "../../types/display";
import type { BlitOptions } from "../../types/lcm-canvas";

/** Along one axis, `count` pixels of an image from `first` on. They are drawn from `at` on, or with `flip` the last one first. */
export interface Span {
  readonly first: number;
  readonly count: number;
  readonly at: number;
  readonly flip?: boolean;
}

export interface Part {
  readonly columns: Span;
  readonly rows: Span;
  readonly scale: number;
}

const LARGEST_SCALE = 32;

/** Arithmetic on the RP2040 would turn a NaN into an infinity, so this compares first. */
const wholeOr = (value: number | undefined, otherwise: number): number =>
  value! >= value! ? Math.max(-FAR, Math.min(Math.floor(value!), FAR)) : otherwise;

/** What is left of a span that keeps to an image of `size`, and is drawn between `low` and `high`. */
const cutSpan = (span: Span, size: number, scale: number, low: number, high: number): Span => {
  const end = span.first + span.count;
  const from = Math.max(span.flip ? end - size : -span.first, Math.floor((low - span.at) / scale), 0);
  const until = Math.min(span.flip ? end : size - span.first, Math.ceil((high - span.at) / scale), span.count);
  return {
    first: span.flip ? end - until : span.first + from,
    count: until - from,
    at: span.at + from * scale,
    flip: span.flip,
  };
};

const spanOf = (size: number, at: number, first?: number, count?: number, flip?: boolean): Span => {
  first = wholeOr(first, 0);
  return { first, count: wholeOr(count, size - first), at: wholeOr(at, FAR), flip };
};

/** `clip` has the left, top, right and bottom of what is in sight. Gives nothing if none of the part is. */
export const partOf = (
  image: Pick<Image, "width" | "height">,
  x: number,
  y: number,
  how: BlitOptions,
  clip: readonly number[],
): Part | undefined => {
  const scale = wholeInRange("scale", wholeOr(how.scale, 1), 1, LARGEST_SCALE);
  const columns = cutSpan(spanOf(image.width, x, how.x, how.width, how.flipX), image.width, scale, clip[0], clip[2]);
  const rows = cutSpan(spanOf(image.height, y, how.y, how.height, how.flipY), image.height, scale, clip[1], clip[3]);
  return columns.count > 0 && rows.count > 0 ? { columns, rows, scale } : undefined;
};
