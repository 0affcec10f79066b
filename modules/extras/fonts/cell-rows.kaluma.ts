/** Turns a glyph's pages into the rows of a firmware font, with the firmware's own `drawBitmap`. */
import type { Glyph } from "./sources.kaluma";

const MIRRORED = { flipX: true };

export const createContext = (width: number, height: number, rotation: number): Kaluma.Context =>
  new (require("graphics").BufferedGraphicsContext)(width, height, { bpp: 1, rotation });

/** For cells of this size. The function that it gives always returns the same buffer. */
export const rowMaker = (rowBytes: number, height: number): ((glyph: Glyph, plane: number) => Uint8Array) => {
  // This gets a byte for each row of the first eight columns, then of the next eight.
  const bands = createContext(height, rowBytes * 8, 0);
  // Drawing each band as one long row of this context puts the bytes of a glyph's row side by side.
  const rows = createContext(rowBytes, height * 8, 3);
  const bandRows = { width: height * 8, height: rowBytes, data: bands.buffer };
  return (glyph, plane) => {
    const data = glyph.planes[plane];
    bands.fillScreen(0);
    // The bitmap starts where the buffer does, so what lies before a page goes above the context. A mirrored bitmap lands
    // one pixel further on.
    for (let row = 0, start = data.byteOffset; row < glyph.height; row += 8, start += glyph.columns)
      bands.drawBitmap(glyph.above + row - 1, -start, { width: 8, height: start + glyph.columns, data }, MIRRORED);
    rows.fillScreen(0);
    rows.drawBitmap(-1, 0, bandRows, MIRRORED);
    return rows.buffer;
  };
};
