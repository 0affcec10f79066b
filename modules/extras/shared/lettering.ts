/** The measures of the built-in font. */
export const enum BuiltIn {
  CellWidth = 6,
  CellHeight = 8,
  /** The columns of a glyph. A blank one follows them. */
  GlyphWidth = 5,
  Baseline = 7,
}
