/** The frame, and the few ways in which the firmware's C can change it. Rectangles are in the controller's axes. */
import type { Changes } from "./changes.kaluma";
import { pageCount } from "./images";
import type { Geometry } from "./types";

export interface Canvas {
  /** What `place` last found. */
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** Whether the user's settings are in the context. */
  lent?: boolean;
  /** Clips the user's rectangle, of whole numbers, and turns it. Where something is left, notes that as changed unless `reading`. */
  place(x: number, y: number, width: number, height: number, reading?: boolean): boolean;
  /** Fills the placed rectangle, from row `top` on. */
  fill(top: number, level: number): void;
  /** Sets or clears the pixels of an image's pages, from page `first` on, with its corner at `x` and `y`. */
  stamp(target: Kaluma.Context, strips: readonly Kaluma.Bitmap[], first: number, x: number, y: number, set: boolean): void;
  /** Lets `draw` mark pixels in a blank context. Those of the placed rectangle then take the level, or without one are flipped. */
  combine(draw: (marks: Kaluma.Context) => void, level?: number): void;
  /** Turns the frame's context. */
  turn(quarterTurns: number): void;
}

/** Pages are bitmaps in this rotation. */
const PAGE_TURNS = 3;
/** From this many bytes on, copying a pattern beats the firmware's pixel loop. */
const PATTERN_BYTES = 12;
const CLEARING = { color: 0 };

export const createCanvas = (gc: Kaluma.Context, createContext: (turns: number) => Kaluma.Context, { width, height, planes, turns }: Geometry, touch: Changes["touch"]): Canvas => {
  const frame = gc.buffer;
  const stride = width * planes;
  const rows = pageCount(height) * 8;
  const across = turns & 1 ? height : width;
  const down = turns & 1 ? width : height;
  const full = 2 * planes - 1;
  /** A page of each level. */
  const patterns = [0, 0xff00, 0xff, 0xffff].filter((_, level) => planes > 1 || !(level % 3)).map((pair) => new Uint16Array(stride / 2).fill(pair).buffer);
  let rotation = 0;
  let marks: Kaluma.Context;

  const turn = (quarterTurns: number): void => gc.setRotation((rotation = quarterTurns));
  /** Fills up to 127 rows. */
  const fillRows = (left: number, top: number, count: number, bottom: number, level: number): void => {
    if (rotation) turn(0);
    gc.setFillColor(level == full ? 1 : 0);
    gc.fillRect(left, top, count, bottom - top);
    if (level && level < full) {
      turn(PAGE_TURNS);
      gc.drawBitmap(rows - bottom, left, { width: 1, height: count, data: new Uint8Array(patterns[level]) }, { scaleX: bottom - top });
    }
  };

  const canvas = {
    turn: (quarterTurns) => rotation == quarterTurns || turn(quarterTurns),
    place: (left, top, right, bottom, reading) => {
      right += left;
      bottom += top;
      if (left < 0) left = 0;
      if (top < 0) top = 0;
      if (right > across) right = across;
      if (bottom > down) bottom = down;
      if (!(left < right && top < bottom)) return false;
      if (turns) {
        const corners = [left, top, right, bottom];
        const swap = turns & 1;
        left = turns < 3 ? width - corners[2 + swap] : corners[1];
        right = turns < 3 ? width - corners[swap] : corners[3];
        top = turns > 1 ? height - corners[3 - swap] : corners[0];
        bottom = turns > 1 ? height - corners[1 - swap] : corners[2];
      }
      if (canvas.lent) {
        canvas.lent = false;
        gc.setFontScale(1, 1);
        turn(0);
      }
      canvas.left = left;
      canvas.top = top;
      canvas.right = right;
      canvas.bottom = bottom;
      if (!reading) touch(left, top, right, bottom);
      return true;
    },
    fill: (top, level) => {
      const left = canvas.left * planes;
      const count = canvas.right * planes - left;
      const { bottom } = canvas;
      let page = (top + 7) >> 3;
      const end = bottom == height ? rows >> 3 : bottom >> 3;
      if (page >= end || (count < PATTERN_BYTES && planes < 2)) return fillRows(left, top, count, bottom, level);
      const pattern = new Uint8Array(patterns[level], 0, count);
      if (top & 7) fillRows(left, top, count, page * 8, level);
      if (end * 8 < bottom) fillRows(left, end * 8, count, bottom, level);
      while (page < end) frame.set(pattern, page++ * stride + left);
    },
    stamp: (target, strips, first, x, y, set) => {
      if (rotation != PAGE_TURNS) turn(PAGE_TURNS);
      for (let page = first; page < strips.length && y + page * 8 < rows; page++) {
        if (set) target.drawBitmap(rows - 8 - y - page * 8, x * planes, strips[page]);
        else target.drawBitmap(rows - 8 - y - page * 8, x * planes, strips[page], CLEARING);
      }
    },
    combine: (draw, level) => {
      marks ||= createContext(PAGE_TURNS);
      const words = new Int32Array(frame.buffer);
      const marked = new Int32Array(marks.buffer.buffer);
      const cleared = level ? -1 : 0;
      const flipped = level ? new Int32Array(patterns[level], 0, 1)[0] : -1;
      marks.fillScreen(0);
      marks.setRotation(PAGE_TURNS);
      draw(marks);
      // Two pages may share a word.
      for (let page = canvas.top >> 3, at = 0; page * 8 < canvas.bottom; page++) {
        const end = (page * stride + canvas.right * planes + 3) >> 2;
        for (at = Math.max(at, (page * stride + canvas.left * planes) >> 2); at < end; at++) {
          const mark = marked[at];
          if (mark) words[at] ^= mark & (cleared ? words[at] ^ flipped : flipped);
        }
      }
    },
  } as Canvas;
  return canvas;
};
