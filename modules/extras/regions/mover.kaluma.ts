/** Each page is put together from a copy of the frame, in a context one page high that does the clipping. */
import type { Action, ContextSurface, GraphicCore } from "../../extension";
import type { Box, Mover } from "./types";

/** Pages are bitmaps in this rotation, with the bottom row first. */
const PAGE_TURNS = 3;

export const createMover = (core: GraphicCore): Mover => {
  const { width, planes, turns } = core.geometry;
  const { frame, painter, place } = core.surface as ContextSurface;
  const stride = width * planes;
  const pages = frame.length / stride;
  const page = new (require("graphics").BufferedGraphicsContext)(stride, 8, { bpp: 1, rotation: PAGE_TURNS });
  const source = new Uint8Array(frame.length);
  const before = new Uint8Array(frame.length);

  const pasteArea: Action<[number, number, boolean]> = (left, top, right, bottom, shift) => {
    const count = (right - left) * planes;
    const from = (left - shift[0]) * planes;
    const strip = (data: Uint8Array): Kaluma.Bitmap => ({ width: 8, height: count, data });
    for (let row = top & ~7; row < bottom; row += 8) {
      const sourceRow = row - shift[1];
      let bytes = new Uint8Array(page.buffer.buffer, 0, count);
      const whole = row >= top && row + 8 <= bottom;
      if (sourceRow & 7 || shift[2]) {
        page.fillScreen(+shift[2]);
        for (let index = Math.max(sourceRow >> 3, 0); index * 8 < sourceRow + 8 && index < pages; index++) {
          const at = index * stride + from;
          page.drawBitmap(sourceRow - index * 8, 0, strip(source.slice(at, at + count)), { color: +!shift[2] });
        }
      } else {
        const aligned = new Uint8Array(source.buffer, (sourceRow >> 3) * stride + from, count);
        if (whole) bytes = aligned;
        else bytes.set(aligned);
      }
      if (whole) {
        frame.set(bytes, (row >> 3) * stride + left * planes);
        continue;
      }
      page.setFillColor(0);
      page.fillRect(0, 0, row + 8 - bottom, count);
      if (top > row) page.fillRect(8 - (top - row), 0, top - row, count);
      painter.fill(left, Math.max(top, row), right, Math.min(bottom, row + 8), 0, 0, 0);
      painter.turn(PAGE_TURNS);
      painter.gc.drawBitmap(pages * 8 - 8 - row, left * planes, strip(page.buffer));
    }
  };
  const paste = (box: Box, dx: number, dy: number, inverted: boolean): void => {
    const across = (turns & 1 ? dy : dx) * (turns % 3 ? -1 : 1);
    const down = (turns & 1 ? dx : dy) * (turns > 1 ? -1 : 1);
    place(box[0], box[1], box[2] - box[0], box[3] - box[1], pasteArea, [across, down, inverted]);
  };
  return {
    move: (box, dx, dy, inverted) => {
      source.set(frame);
      paste(box, dx, dy, inverted);
    },
    confine: (box, draw) => {
      before.set(frame);
      try {
        draw();
      } finally {
        source.set(frame);
        frame.set(before);
        paste(box, 0, 0, false);
      }
    },
  };
};
