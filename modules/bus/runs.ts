/** Turns an area of a frame into addressed runs of data. */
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

export const planner = (bus: GraphicBus, addressing: Addressing, width: number, planes: number): Planner => {
  const plan: Planner = (frame, from, to, page, end, before) => {
    const chipWidth = addressing.chipWidth;
    if (from < chipWidth && to > chipWidth)
      return plan(frame, chipWidth, to, page, end, plan(frame, from, chipWidth, page, end, before));
    const length = (to - from) * planes;
    const commands = addressing.locate(page, from, length);
    const buffer = frame.buffer;
    const offset = frame.byteOffset;
    const views: Uint8Array[] = [];
    while (page < end) views.push(new Uint8Array(buffer, offset + (page++ * width + from) * planes, length));
    return bus.prepare(commands, chipWidth && addressing.firstChip ^ +(from >= chipWidth), views, before);
  };
  return plan;
};
