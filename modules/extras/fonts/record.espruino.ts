export const WORD = 4;

/** A font's share of a typeface, as shared/typesetter/data.s lays it out. */
export interface FontRecord {
  readonly kind: number;
  readonly height: number;
  readonly marks: readonly number[];
  /** Those from `GLYPH_COUNT` on. */
  readonly words: number[];
  /** Its bytes without the marks, in whole words. */
  readonly size: number;
  has?(point: number): boolean;
  /** Writes what follows the words, into the record that starts at `at`. */
  moveTo?(memory: ArrayBufferLike, at: number): void;
}
