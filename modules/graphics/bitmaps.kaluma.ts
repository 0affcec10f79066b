/** The firmware's contexts store pages, but it draws only bitmaps. */
import { pageCount } from "./pages";

/** In a context that is turned so, a bitmap's rows are the columns of pages, with the bottom pixel first. */
export const PAGE_TURNS = 3;
/** Makes `drawBitmap` clear the bitmap's pixels. */
export const ERASE = { color: 0 };

export const Context = require("graphics").BufferedGraphicsContext;

/** A blank context. Its height is rounded up to whole pages. */
export const createContext = (width: number, height: number, rotation: number, display?: () => void): Kaluma.Context =>
  new Context(width, pageCount(height) * 8, { bpp: 1, rotation, display });
