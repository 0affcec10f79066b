/** The firmware's contexts store pages, but it draws only bitmaps. This makes the one from the other, natively. */
import { pageCount } from "./images";

/** In a context that is turned so, a bitmap's rows are the columns of pages, with the bottom pixel first. */
export const PAGE_TURNS = 3;
/** Makes `drawBitmap` clear the bitmap's pixels. */
export const ERASE = { color: 0 };
/** The firmware's coordinates have 16 bits, which must count the bits of a page. */
const MOST_COLUMNS = 4095;

export const Context = require("graphics").BufferedGraphicsContext;

/** A blank context. Its height is rounded up to whole pages. */
export const createContext = (width: number, height: number, rotation: number, display?: () => void): Kaluma.Context =>
  new Context(width, pageCount(height) * 8, { bpp: 1, rotation, display });

/** Pages as one bitmap for `PAGE_TURNS`, or with `inverted` its negative. */
export const toBitmap = (bytes: Uint8Array, columns: number, rows: number, inverted?: boolean): Kaluma.Bitmap => {
  const pages = pageCount(rows);
  const data = new Uint8Array(columns * pages);
  for (let first = 0; first < columns; first += MOST_COLUMNS) {
    const count = Math.min(columns - first, MOST_COLUMNS);
    // Each page is drawn as one long row. That puts its bytes in one column of this context, last byte first.
    const context = createContext(pages, count * 8, PAGE_TURNS);
    if (inverted) context.fillScreen(1);
    for (let page = 0, at = first; page < pages; page++, at += columns)
      context.drawBitmap(
        0,
        page,
        { width: count * 8, height: 1, data: bytes.slice(at, at + count) },
        inverted && ERASE,
      );
    data.set(context.buffer.reverse(), first * pages);
  }
  return { width: pages * 8, height: columns, data };
};
