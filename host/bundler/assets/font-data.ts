/** Tells a font module from other data. */

export type FontData = {
  readonly format: 1 | 2;
  readonly height: number;
  readonly baseline?: number;
  readonly codes: readonly number[];
  readonly widths: readonly number[];
  readonly marks?: readonly number[];
  readonly data: string;
  readonly lowBits?: string;
};

export const LARGEST_CELL = 255;
const LAST_CODE = 0x10ffff;

export const pageCount = (font: FontData): number => Math.ceil(font.height / 8);

const isWhole = (value: unknown, least: number, most: number): boolean =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;

const isBase64 = (text: unknown, bytes: number): boolean =>
  typeof text === "string" &&
  text.length % 4 === 0 &&
  /^[A-Za-z0-9+/]*={0,2}$/.test(text) &&
  text.replace(/=/g, "").length * 6 >= bytes * 8;

/** Whether it is whole, and its codes rise as `lcm font` writes them. */
export function isSoundFont(content: Record<string, unknown>): content is FontData {
  const font = content as FontData;
  const { format, height, baseline = 0, codes, widths, marks = [] } = font;
  const hasSoundLists =
    [codes, widths, marks].every(Array.isArray) &&
    codes.length > 0 &&
    codes.length === widths.length &&
    codes.every((code, index) => isWhole(code, index ? codes[index - 1] + 1 : 0, LAST_CODE)) &&
    widths.every((width) => isWhole(width, 0, LARGEST_CELL)) &&
    marks.length % 2 === 0 &&
    marks.every((value, index) => (index % 2 ? isWhole(value, -LARGEST_CELL, LARGEST_CELL) : codes.includes(value)));
  if (!hasSoundLists || !isWhole(format, 1, 2) || !isWhole(height, 1, LARGEST_CELL)) return false;
  const bytes = widths.reduce((sum, width) => sum + width) * pageCount(font);
  const planes = [font.data, font.lowBits].slice(0, format);
  return isWhole(baseline, 0, LARGEST_CELL) && planes.every((plane) => isBase64(plane, bytes));
}
