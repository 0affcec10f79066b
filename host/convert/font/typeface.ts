import { InputError } from "../../common/errors";

/** The most pixels that a glyph or a line may measure either way. */
export const MAX_CELL = 255;
export const LAST_CODE_POINT = 0x10ffff;
/** The em of an outline font, in pixels. */
export const DEFAULT_SIZE = 16;

/** One character's dots, placed relative to the pen on the baseline. */
export interface Glyph {
  readonly advance: number;
  readonly left: number;
  /** The rows above the baseline. */
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Row by row, 1 for ink. */
  readonly dots: Uint8Array;
}

/** A font at one size, whatever file it came from. */
export interface Typeface {
  readonly ascent: number;
  readonly descent: number;
  /** The Unicode code points that it has. */
  readonly codes: ReadonlySet<number>;
  glyph(code: number): Glyph;
}

export function codeName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

export function checkCell(what: string, ...measures: number[]): void {
  if (!measures.every((measure) => Math.abs(measure) <= MAX_CELL)) {
    throw new InputError(`${what} is larger than the limit of ${MAX_CELL} pixels`);
  }
}
