/** Blends anti-aliased text into whatever the frame holds, a band of pages at a time. */
import type { Action } from "../../../extension";
import { collectGarbage, isNearlyFull } from "../../../hal/heap.kaluma";
import defer * as bands from "./blend-band.kaluma";
import type { Box, RunFace } from "./face.kaluma";
import type { PlaneWriter } from "./smooth.kaluma";

/** One plane of a band has at most this many bytes, which bounds the heap that blending takes. */
const BAND_BYTES = 384;

export const blendText = (face: RunFace, box: Box, write: PlaneWriter, level?: number): void => {
  const { areas, painter, pens, frame } = face.surface;
  const { width, height } = face.core.geometry;
  const ink = painter.shade(level);

  const blend: Action<undefined> = (left, top, right, bottom, _, cut) => {
    const columns = right - left;
    const firstPage = top >> 3;
    const endPage = (bottom + 7) >> 3;
    const gather = (bytes: Uint8Array, planes: number, page: number, end: number): Uint8Array => {
      const count = columns * planes;
      const stride = bytes.length / ((height + 7) >> 3);
      const gathered = new Uint8Array((end - page) * count);
      for (let to = 0, from = page * stride + left * planes; to < gathered.length; to += count, from += stride)
        gathered.set(bytes.subarray(from, from + count), to);
      return gathered;
    };
    const coverage = (lowBits: boolean): Uint8Array => {
      const pen = pens.finePen(left, top, right, bottom, level);
      const gc = pen.gc;
      write(pen, 1, lowBits);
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
      const band = bands.blendBand(gather(frame, 2, page, end), much, odd, ink);
      for (let at = 0; page < end; page++) frame.set(band.subarray(at, (at += columns * 2)), (page * width + left) * 2);
      // The firmware reads a bitmap from the start of its buffer, so the next band moves there.
      much.copyWithin(0, band.length / 2);
      odd.copyWithin(0, band.length / 2);
    }
  };
  if (isNearlyFull()) collectGarbage();
  areas.place(blend, box[0], box[1], box[2], box[3]);
};
