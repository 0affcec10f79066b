/** Puts a glyph into the cell of a firmware font, with the firmware's own `drawBitmap`. */
import type { Cell, Reader } from "./source.kaluma";

/** `left` is the glyph's distance from the pen. */
export interface CellMaker {
  fromPages(pages: Uint8Array, width: number, height: number, left: number): Uint8Array;
  fromRows(bitmap: Kaluma.Bitmap, left: number): Uint8Array;
}

const UPSIDE_DOWN = 2;
/** In a context that is turned so, a bitmap's row is a column of pages, with the bottom pixel first. */
const PAGE_TURNS = 3;

const createContext = (width: number, height: number, rotation: number): Kaluma.Context =>
  new (require("graphics").BufferedGraphicsContext)(width, height, { bpp: 1, rotation });

export const cellMaker = (cell: Cell, above: number): CellMaker => {
  const rowBytes = (cell.width + 7) >> 3;
  // Each page of this context is a band of eight columns, with a byte for each row. The leftmost band comes last.
  const bands = createContext(cell.height, rowBytes * 8, 0);
  // Drawing each band as one long row of this context puts the bytes of a glyph's row side by side, backwards.
  const rows = createContext(rowBytes, cell.height * 8, PAGE_TURNS);
  const begin = (rotation: number): void => {
    bands.fillScreen(0);
    bands.setRotation(rotation);
  };
  const finish = (): Uint8Array => {
    if (rowBytes == 1) return bands.buffer.slice();
    rows.fillScreen(0);
    rows.drawBitmap(0, 0, { width: cell.height * 8, height: rowBytes, data: bands.buffer });
    return rows.buffer.slice().reverse();
  };
  return {
    fromPages: (pages, width, height, left) => {
      begin(UPSIDE_DOWN);
      // A bitmap starts where its buffer does, so each page is a copy.
      for (let row = 0, at = 0; width && row < height; row += 8) {
        const page = { width: 8, height: width, data: pages.slice(at, (at += width)) };
        bands.drawBitmap(cell.height - 8 - above - row, cell.overhang + left, page);
      }
      return finish();
    },
    fromRows: (bitmap, left) => {
      begin(PAGE_TURNS);
      bands.drawBitmap(cell.overhang + left, above, bitmap);
      return finish();
    },
  };
};

/** For a font whose glyphs come in cells of another size than its typeface has. */
export const recast = (read: Reader, own: Cell, cell: Cell, above: number): Reader => {
  const fromRows = cellMaker(cell, above).fromRows;
  const move = (data: Uint8Array): Uint8Array =>
    fromRows({ width: own.width, height: own.height, data }, -own.overhang);
  return (point) => {
    const glyph = read(point);
    return glyph && [glyph[0], move(glyph[1]), glyph[2] && move(glyph[2])];
  };
};
