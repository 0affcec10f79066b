const COLUMN_HIGH_NIBBLE = 0x10;

/** The ST7571 and the UC1604 take a page and then a column in two nibbles. */
export const pageAndColumn = (pageCommand: number, column: number): number[] => [
  pageCommand,
  COLUMN_HIGH_NIBBLE | (column >> 4),
  column & 15,
];
