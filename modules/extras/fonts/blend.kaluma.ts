/**
 * Anti-aliased text on gray glass: each pixel moves towards the ink by its coverage in thirds, to the nearest level.
 * The firmware can only set and clear the bits of a bitmap. So this works out which pixels get which level, as sets.
 */
import type { Action, ContextSurface, GraphicCore, Pen } from "../../extension";
import { createContext } from "./glyphs.kaluma";

/** Draws the high bits or the low bits of the coverage. */
export type PlaneWriter = (pen: Pen, lowBits: boolean) => void;

/** One bit for each pixel of a band: the bytes of its pages, one page after the other. */
type Pixels = Uint8Array;

/** A band's set has at most this many bytes, which bounds the heap that blending takes. */
const BAND_BYTES = 384;
/** In a context that is turned so, a bitmap's row of 8 bits is one byte of a page. */
const PAGE_TURNS = 3;
const LIGHTEST = 0;
const DARKEST = 3;
const ADD = { color: 1 };
const REMOVE = { color: 0 };

/** Takes and gives a band's gray bytes. `much` and `odd` are the high and the low bits of the coverage. */
const blendBand = (under: Uint8Array, much: Pixels, odd: Pixels, ink: number): Uint8Array => {
  const count = much.length;
  // A light ink is a dark one on the negative picture, and the levels below are those of that picture.
  const negative = ink < 2 ? DARKEST : LIGHTEST;
  const isDarkest = (ink ^ negative) == DARKEST;
  const darken = negative ? REMOVE : ADD;
  const lighten = negative ? ADD : REMOVE;
  // Each plane is one long row of this context, which therefore holds the band's bytes backwards.
  const result = createContext(2, count * 8, PAGE_TURNS);
  const drawPlane = (plane: number, data: Pixels, options: typeof ADD): void =>
    result.drawBitmap(0, plane, { width: count * 8, height: 1, data }, options);
  const paint = (pixels: Pixels, level: number): void => {
    drawPlane(1, pixels, level & 2 ? darken : lighten);
    drawPlane(0, pixels, level & 1 ? darken : lighten);
  };

  result.fillScreen(negative);
  if (isDarkest && btoa(under) == btoa(result.buffer)) {
    // On blank paper the coverage is the level.
    drawPlane(1, much, darken);
    drawPlane(0, odd, darken);
    return result.buffer.reverse();
  }

  // As rows of 16 bits, the gray bytes fall into two pages: first the low plane, then the high.
  const planes = createContext(count, 16, PAGE_TURNS);
  planes.fillScreen(negative);
  planes.drawBitmap(0, 0, { width: 16, height: count, data: under }, darken);
  const work = createContext(count, 8, PAGE_TURNS);
  const combine = (pixels: Pixels, change: typeof ADD, data: Pixels): Pixels => {
    work.buffer.set(pixels);
    work.drawBitmap(0, 0, { width: 8, height: count, data }, change);
    return work.buffer.slice();
  };
  const partlyCovered = combine(combine(much, REMOVE, odd), ADD, combine(odd, REMOVE, much));
  const partlyOnLight = combine(partlyCovered, REMOVE, planes.buffer.slice(count));
  const partlyOnLightest = combine(partlyOnLight, REMOVE, planes.buffer);

  // Only a pixel that is two levels or more from the ink has a level in between to go to.
  result.buffer.set(under.reverse());
  paint(much, ink ^ negative);
  if (isDarkest) paint(partlyOnLight, 2);
  paint(isDarkest ? combine(partlyOnLightest, REMOVE, much) : partlyOnLightest, 1);
  return result.buffer.reverse();
};

export const blendText = (
  core: GraphicCore,
  x: number,
  y: number,
  width: number,
  height: number,
  level: number | undefined,
  write: PlaneWriter,
): void => {
  const { areas, painter, pens, frame } = core.surface as ContextSurface;
  const stride = core.geometry.width * 2;
  const ink = painter.shade(level);

  const blend: Action<undefined> = (left, top, right, bottom, _, cut) => {
    const columns = right - left;
    const firstPage = top >> 3;
    const endPage = (bottom + 7) >> 3;
    const gather = (bytes: Uint8Array, planes: number, page: number, end: number): Uint8Array => {
      const count = columns * planes;
      const gathered = new Uint8Array((end - page) * count);
      for (let to = 0, from = page * stride + left * planes; to < gathered.length; to += count, from += stride)
        gathered.set(bytes.slice(from, from + count), to);
      return gathered;
    };
    const coverage = (lowBits: boolean): Pixels => {
      const pen = pens.finePen(left, top, right, bottom, level);
      const gc = pen.gc;
      write(pen, lowBits);
      if (cut) {
        gc.setRotation(0);
        gc.setFillColor(0);
        gc.fillRect(left, top & ~7, columns, top & 7);
        gc.fillRect(left, bottom, columns, -bottom & 7);
      }
      return gather(gc.buffer, 1, firstPage, endPage);
    };
    const much = coverage(false);
    const odd = coverage(true);
    for (let page = firstPage; page < endPage;) {
      const end = Math.min(page + ((BAND_BYTES / columns) | 0), endPage);
      const from = (page - firstPage) * columns;
      const to = (end - firstPage) * columns;
      const band = blendBand(gather(frame, 2, page, end), much.slice(from, to), odd.slice(from, to), ink);
      for (let at = 0; page < end; page++) frame.set(band.slice(at, (at += columns * 2)), page * stride + left * 2);
    }
  };
  areas.place(blend, x, y, width, height);
};
