import { InputError } from "../../common/errors";

/** The most pixels that a glyph or a line may measure either way. */
export const MAX_CELL = 255;
/** It holds for an unpacked file too. */
export const FONT_LIMIT_MB = 64;
export const LAST_CODE_POINT = 0x10ffff;
/** The em of an outline font, in pixels. */
export const DEFAULT_SIZE = 16;
export const SOLID = 3;
/** The least coverage that is ink on two-level glass. */
export const INKED = 2;

/** One character's dots, placed relative to the pen on the baseline. */
export interface Glyph {
  readonly advance: number;
  readonly left: number;
  /** The rows above the baseline. */
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Row by row, how much ink covers each pixel: 0 to `SOLID`. The upper half of that is ink on two-level glass. */
  readonly dots: Uint8Array;
}

export interface Extent {
  readonly width: number;
  /** The first and last with ink, counted down from the baseline. */
  readonly rows?: readonly [first: number, last: number];
}

/** A font at one size, whatever file it came from. */
export interface Typeface {
  readonly ascent: number;
  readonly descent: number;
  /** The Unicode code points that it has. */
  readonly codes: ReadonlySet<number>;
  /** What the user may want to know about the file. */
  readonly notes?: readonly string[];
  /** Quick, and no more than the glyph's own advance. */
  advance(code: number): number;
  /** Quick, and no more than the glyph takes. */
  ink?(code: number): Extent;
  glyph(code: number): Glyph;
}

export function glyphName(code: number): string {
  return `the glyph of ${codeName(code)}`;
}

/** Runs a reader of binary data, which meets damage as a read beyond the end. */
export function withinBounds<T>(what: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? new InputError(`${what} is damaged or cut short`) : error;
  }
}

export function codeName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

export function checkCell(what: string, ...measures: number[]): void {
  if (!measures.every((measure) => Math.abs(measure) <= MAX_CELL)) {
    throw new InputError(`${what} is larger than the limit of ${MAX_CELL} pixels`);
  }
}
