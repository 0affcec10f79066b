/** The firmware can only set and clear the bits of a bitmap. So this works out which pixels get which level, as sets. */

/** One bit for each pixel of a band: the bytes of its pages, one page after the other. */
type Pixels = Uint8Array;

/** In a context that is turned so, a bitmap's row of 8 bits is one byte of a page. */
const PAGE_TURNS = 3;
const LIGHTEST = 0;
const DARKEST = 3;
const ADD = { color: 1 };
const REMOVE = { color: 0 };

const createContext = (width: number, height: number, rotation: number): Kaluma.Context =>
  new (require("graphics").BufferedGraphicsContext)(width, height, { bpp: 1, rotation });

/** Takes and gives a band's gray bytes. `much` and `odd` start with the high and the low bits of its coverage. */
export const blendBand = (under: Uint8Array, much: Pixels, odd: Pixels, ink: number): Uint8Array => {
  const count = under.length / 2;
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
    work.buffer.set(pixels.subarray(0, count));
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
