/** How a font lies in flash. host/bundler/assets/fonts.ts writes it, and docs/formats.md explains it. */

/** The sections of a font's text. Its two lists are JSON, and its bitmaps base64. */
export const enum Section {
  Codes,
  Widths,
  /** Empty on Kaluma. */
  Starts,
  Data,
  LowBits,
  /** The rest are Kaluma's. A halfword to add to a code's quotient, for each of its remainders. */
  Shifts,
  /** A header and a cell's bitmaps for each slot of the perfect hash. */
  Records,
  /** A small font has its ASCII in one piece too: the firmware's table of widths, and the bitmaps. */
  AsciiMetrics,
  AsciiRows,
  End,
}

/** On Espruino the numbers stand in columns of decimal digits, with their commas. */
export const CODE_COLUMN = 8;
export const WIDTH_COLUMN = 4;
export const START_COLUMN = 8;
/** Only every eighth glyph has its start listed. */
export const GLYPHS_PER_START = 8;

/** Espruino copies each literal to RAM as it reads past it. So a text is a list of short ones, with `","` between them. */
export const enum Piece {
  /** The length of each, as a power of two. */
  Shift = 14,
  Gap = 3,
}

/** One of Kaluma's records starts with a glyph's code times 256 plus its advance, in base 36, and at least one space. */
export const enum Header {
  Radix = 36,
  Length = 7,
}
