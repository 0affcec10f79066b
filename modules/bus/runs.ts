/** Turns an area of a frame into addressed runs of data. */
import { GRAY, TWO_CHIPS } from "../features";
import type { Addressing, Earlier, GraphicBus, Plan } from "./types";

/** The area is the columns `from` to `to` of the pages `page` to `end`. Columns beyond the width run on into the next pages. The plan runs `before` first. */
export type Planner = (
  frame: Uint8Array,
  from: number,
  to: number,
  page: number,
  end: number,
  before?: Earlier,
) => Plan;

const COLUMN_HIGH_NIBBLE = 0x10;

export const planner = (bus: GraphicBus, addressing: Addressing, width: number, planes: number): Planner => {
  const plan: Planner = (frame, from, to, page, end, before) => {
    const chipWidth = TWO_CHIPS ? addressing.chipWidth : 0;
    if (TWO_CHIPS && from < chipWidth && to > chipWidth)
      before = plan(frame, from, (from = chipWidth), page, end, before);
    const length = (to - from) * planes;
    const first = addressing.pageCommand + page;
    const chip = +(chipWidth && from >= chipWidth);
    const commands = chipWidth
      ? [first, from - chip * chipWidth + addressing.firstColumn]
      : [first, COLUMN_HIGH_NIBBLE | (from >> 4), from & 15];
    const buffer = frame.buffer;
    const offset = frame.byteOffset;
    const views: Uint8Array[] = [];
    if (GRAY && addressing.announce) commands.push(addressing.announce, length - 1);
    while (page < end) views.push(new Uint8Array(buffer, offset + (page++ * width + from) * planes, length));
    // Mirrored glass has its chips swapped.
    return bus.prepare(commands, TWO_CHIPS && addressing.firstColumn ? 1 - chip : chip, views, before);
  };
  return plan;
};
