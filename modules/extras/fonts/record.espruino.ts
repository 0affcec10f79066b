export const WORD = 4;

/** A font's share of a typeface, as shared/typesetter/data.s lays it out. */
export interface FontRecord {
  /** Those at its start. The second is the size of the whole record in bytes. */
  readonly words: number[];
  /** Writes what follows the words, into the record that starts at `at`. */
  moveTo?(memory: ArrayBufferLike, at: number): void;
}
