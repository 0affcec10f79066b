/** How a font lies in flash. host/bundler/assets/fonts.ts writes it, and docs/formats.md explains it. */

/** The sections of a font's text. The first four are its fields, of which the two lists are JSON. */
export const enum Section {
  Codes,
  Widths,
  Data,
  LowBits,
  /** Espruino's. */
  Starts,
}

/** On Espruino the numbers stand in columns of decimal digits, with their commas. */
export const enum Column {
  Code = 8,
  Width = 4,
  Start = 8,
  /** Only every eighth glyph has its start listed. */
  GlyphsPerStart = 8,
}

/** Kaluma's records of glyphs. Their numbers are in base 36. */
export const enum Records {
  Radix = 36,
  /** The header is a glyph's code times 256, plus its advance. */
  HeaderDigits = 6,
  ShiftDigits = 3,
}
