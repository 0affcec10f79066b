/** Puts a glyph into the cell of a firmware font, with the firmware's own `drawBitmap`. */
import type { Cell, Reader } from "./source.kaluma";

/** `left` is the glyph's distance from the pen. */
export interface CellMaker {
  addPages(pages: Uint8Array, width: number, height: number, left: number): CellMaker;
  addRows(bitmap: Kaluma.Bitmap, left: number): CellMaker;
  /** Gives the cell's rows, and starts a blank one. */
  finish(): Uint8Array;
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
  const maker: CellMaker = {
    addPages: (pages, width, height, left) => {
      bands.setRotation(UPSIDE_DOWN);
      // A bitmap starts where its buffer does, so each page is a copy.
      for (let row = 0, at = 0; width && row < height; row += 8) {
        const page = { width: 8, height: width, data: pages.slice(at, (at += width)) };
        bands.drawBitmap(cell.height - 8 - above - row, cell.overhang + left, page);
      }
      return maker;
    },
    addRows: (bitmap, left) => {
      bands.setRotation(PAGE_TURNS);
      bands.drawBitmap(cell.overhang + left, above, bitmap);
      return maker;
    },
    finish: () => {
      const data = bands.buffer.slice();
      bands.fillScreen(0);
      if (rowBytes == 1) return data;
      rows.fillScreen(0);
      rows.drawBitmap(0, 0, { width: cell.height * 8, height: rowBytes, data });
      return rows.buffer.slice().reverse();
    },
  };
  return maker;
};

/** For a font whose glyphs come in cells of another size than its typeface has. */
export const recast = (read: Reader, own: Cell, cell: Cell, above: number): Reader => {
  const maker = cellMaker(cell, above);
  const move = (data: Uint8Array): Uint8Array =>
    maker.addRows({ width: own.width, height: own.height, data }, -own.overhang).finish();
  return (point) => {
    const glyph = read(point);
    return glyph && [glyph[0], move(glyph[1]), glyph[2] && move(glyph[2])];
  };
};
