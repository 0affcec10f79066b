/**
 * Anti-aliased text on gray glass: each pixel moves towards the ink by its coverage in thirds, to the nearest level.
 * The firmware can only set and clear bits, so this works out eight pixels at a time in JavaScript.
 */
import type { ContextSurface, GraphicCore, Pen } from "../../extension";

const ALL = 0xff;

/** `write` draws the high bits or the low bits of the coverage with a pen. */
export const blendText = (
  core: GraphicCore,
  x: number,
  y: number,
  width: number,
  height: number,
  level: number | undefined,
  write: (pen: Pen, lowBits: boolean) => void,
): void => {
  const { areas, painter, pens, frame } = core.surface as ContextSurface;
  const stride = core.geometry.width * 2;
  const ink = painter.shade(level);
  // A light ink is a dark one on the negative picture.
  const negative = ink < 2 ? ALL : 0;
  const darkest = ink % 3 ? 0 : ALL;

  const blend = (left: number, top: number, right: number, bottom: number): void => {
    const marks = (lowBits: boolean): Uint8Array => {
      const pen = pens.finePen(left, top, right, bottom, level);
      write(pen, lowBits);
      return pen.gc.buffer.slice((top >> 3) * stride, ((bottom + 7) >> 3) * stride);
    };
    const highs = marks(false);
    const lows = marks(true);
    for (let row = top & ~7, start = 0; row < bottom; row += 8, start += stride) {
      const rows = (row < top ? ALL << (top & 7) : ALL) & (row + 8 > bottom ? ~(ALL << (bottom & 7)) : ALL);
      for (let column = left; column < right; column++) {
        const much = highs[start + column] & rows;
        const odd = lows[start + column] & rows;
        if (!(much | odd)) continue;
        const at = (row >> 3) * stride + column * 2;
        const high = frame[at] ^ negative;
        const low = frame[at + 1] ^ negative;
        // Only a pixel that is two levels or more from the ink has a level in between to go to.
        const distant = ~high & (darkest | ~low);
        const toInk = much & (odd | ~distant);
        const besideInk = much & ~toInk;
        const oneStep = odd & ~much & distant;
        frame[at] = (high | toInk | (besideInk & darkest) | (oneStep & low)) ^ negative;
        frame[at + 1] = (((low ^ oneStep) & ~much) | (toInk & darkest) | (besideInk & ~darkest)) ^ negative;
      }
    }
  };
  areas.place(blend, x, y, width, height);
};
