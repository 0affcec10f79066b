/** Makes bitmaps from pages, and pages from a context, natively. */
import { createContext, ERASE, PAGE_TURNS } from "./bitmaps.kaluma";
import { pageCount } from "./pages";

/** The firmware's coordinates have 16 bits, which must count the bits of a page. */
const MOST_COLUMNS = 4095;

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

/** A context's pages, without whatever lies below `rows`. */
export const trimmed = (context: Kaluma.Context, rows: number): Uint8Array => {
  context.setRotation(0);
  context.setFillColor(0);
  context.fillRect(0, rows, context.getWidth(), -rows & 7);
  return context.buffer;
};
