import { PAGE_ROWS } from "../pages";
import type { FontModule } from "./build";

/** By the top dot plus twice the bottom dot. */
const HALF_BLOCKS = " ▀▄█";

/** A font module's glyphs as terminal text, wrapped at `columns`. */
export function previewFont({ height, widths, data }: FontModule, columns: number): string {
  const bytes = Buffer.from(data, "base64");
  const textRows = Math.ceil(height / 2);
  const lines: string[][] = [];
  let offset = 0;
  for (const width of widths) {
    if (!lines.length || lines.at(-1)![0].length + width > columns) lines.push(Array<string>(textRows).fill(""));
    const rows = lines.at(-1)!;
    for (let y = 0; y < height; y += 2) {
      const page = offset + Math.floor(y / PAGE_ROWS) * width;
      for (let x = 0; x < width; x++) rows[y / 2] += HALF_BLOCKS[(bytes[page + x] >> (y % PAGE_ROWS)) & 3];
    }
    offset += Math.ceil(height / PAGE_ROWS) * width;
  }
  return lines
    .flat()
    .map((row) => `${row.trimEnd()}\n`)
    .join("");
}
