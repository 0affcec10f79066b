/** A character's cell in the built-in font. */
export const enum Cell {
  Width = 6,
  Height = 8,
  /** More than the widest glass shows. */
  MostInRun = 34,
}
