import { PAGE_ROWS } from "../pages";
import type { FontModule } from "./build";

/** By the top dot plus twice the bottom dot. */
const HALF_BLOCKS = " ▀▄█";
/** By coverage. Two characters make a square. */
const SHADES = ["  ", "░░", "▒▒", "██"];

/** A font module's glyphs as terminal text, wrapped at `columns`. */
export function previewFont({ height, widths, data, lowBits }: FontModule, columns: number): string {
  const high = Buffer.from(data, "base64");
  const low = lowBits === undefined ? undefined : Buffer.from(lowBits, "base64");
  const [rowsPerLine, charactersPerDot] = low ? [1, 2] : [2, 1];
  const lines: string[][] = [];
  let offset = 0;
  for (const width of widths) {
    if (!lines.length || lines.at(-1)![0].length + width * charactersPerDot > columns)
      lines.push(Array<string>(Math.ceil(height / rowsPerLine)).fill(""));
    const rows = lines.at(-1)!;
    for (let y = 0; y < height; y += rowsPerLine) {
      const page = offset + Math.floor(y / PAGE_ROWS) * width;
      const bitsOf = (plane: Buffer, x: number): number => plane[page + x] >> (y % PAGE_ROWS);
      for (let x = 0; x < width; x++) {
        rows[y / rowsPerLine] += low
          ? SHADES[(bitsOf(high, x) & 1) * 2 + (bitsOf(low, x) & 1)]
          : HALF_BLOCKS[bitsOf(high, x) & 3];
      }
    }
    offset += Math.ceil(height / PAGE_ROWS) * width;
  }
  return lines
    .flat()
    .map((row) => `${row.trimEnd()}\n`)
    .join("");
}
