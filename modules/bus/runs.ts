/** Turns a span of changed columns into addressed runs of data. */
import type { Addressing, GraphicBus } from "./types";

const COLUMN_HIGH_NIBBLE = 0x10;

/** Columns beyond the page's width run on into the next pages. */
export type SpanPreparer = (runs: (() => void)[], source: ArrayBuffer, offset: number, page: number, from: number, to: number) => void;

export const spanPreparer = (bus: GraphicBus, addressing: Addressing, width: number, planes: number): SpanPreparer =>
  (runs, source, offset, page, from, to) => {
    const chipWidth = addressing.chipWidth;
    while (from < to) {
      const chip = +(chipWidth && from >= chipWidth);
      const end = chipWidth && !chip && to > chipWidth ? chipWidth : to;
      const column = from - chip * chipWidth + addressing.firstColumn;
      const length = (end - from) * planes;
      const commands = [addressing.pageCommand | page, chipWidth ? column : COLUMN_HIGH_NIBBLE | (column >> 4)];
      if (!chipWidth) commands[2] = column & 15;
      if (addressing.announce) commands.push(addressing.announce, length - 1);
      // Mirrored glass has its chips swapped.
      runs.push(bus.prepare(commands, addressing.firstColumn ? 1 - chip : chip, new Uint8Array(source, offset + (page * width + from) * planes, length)));
      from = end;
    }
  };
