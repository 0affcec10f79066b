import type { CacheEntry } from "../../../hal/cache";

/** Fonts with their baselines on one row. */
export interface Line {
  readonly height: number;
  readonly baseline: number;
  /** For each font, the rows of the line above its cells. */
  readonly above: readonly number[];
}

/** A list of fonts as a runtime draws them. It serves every scale, direction and display. */
export interface Typeface extends CacheEntry {
  readonly height: number;
  readonly baseline: number;
}
