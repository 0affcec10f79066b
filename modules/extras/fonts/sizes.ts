/** The limits of a font's cells. @startup */

export const LARGEST_CELL = 255;

export const isSize = (size: number): boolean => size === (size & LARGEST_CELL);
