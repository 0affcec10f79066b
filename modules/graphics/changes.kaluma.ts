/** Notes changed rectangles, and sends them or the whole frame, whichever takes less time. */
import { spanPreparer } from "../bus/runs";
import { pageCount } from "./images";
import type { GraphicCore, Surface } from "./types";

export interface Changes {
  /** Takes the controller's left, top, right and bottom. */
  touch(left: number, top: number, right: number, bottom: number): void;
  readonly sendFrame: Surface["sendFrame"];
}

type Plan = (() => void)[];
type Area = [left: number, right: number, firstPage: number, endPage: number];

const MOST_AREAS = 16;
/** The interpreter's time for a new run, and for a run of a plan that is kept. */
const NEW_RUN_US = 500;
const KEPT_RUN_US = 150;
/** A plan of this many runs at most is kept for as long as the same area changes. */
const SMALL_PLAN = 2;

export const trackChanges = ({ bus, addressing, geometry: { width, height, planes } }: GraphicCore, frame: Uint8Array): Changes => {
  const pages = pageCount(height);
  const { pagesInRun } = addressing;
  const prepareSpan = spanPreparer(bus, addressing, width, planes);
  const byteUs = bus.byteUs! * planes;
  let earlier: Area[] = [];
  // The latest area. It is empty while `right` is 0.
  let left = 0;
  let right = 0;
  let first = 0;
  let end = 0;
  let keptKey = 0;
  let keptPlan: Plan;
  let plan: Plan;

  /** Calls back with the page, first column and end column of each run. A tall area is one run, where the controller allows it. */
  const eachSpan = (areas: Area[], visit: (page: number, from: number, to: number) => void): void =>
    areas.forEach(([from, to, page, endPage]) => {
      for (let count; page < endPage; page += count) {
        count = Math.min(endPage, pagesInRun) - page;
        if (count <= SMALL_PLAN) count = 1;
        visit(page, from, to + (count - 1) * width);
      }
    });
  const planFor = (areas: Area[], source: Uint8Array): Plan => {
    const runs: Plan = [];
    eachSpan(areas, (page, from, to) => prepareSpan(runs, source.buffer as ArrayBuffer, 0, page, from, to));
    return runs;
  };
  const everything: Area[] = [[0, width, 0, pages]];
  const wholePlan = planFor(everything, frame);
  const wholeUs = wholePlan.length * KEPT_RUN_US + width * pages * byteUs;
  const runPlan = (): void => {
    for (let index = 0; index < plan.length; ) plan[index++]();
  };

  return {
    touch: (from, top, to, bottom) => {
      top >>= 3;
      bottom = (bottom + 7) >> 3;
      if (right && ((from <= right && to >= left && top < end && bottom > first) || earlier.length > MOST_AREAS)) {
        if (from < left) left = from;
        if (to > right) right = to;
        if (top < first) first = top;
        if (bottom > end) end = bottom;
      } else {
        if (right) earlier.push([left, right, first, end]);
        left = from;
        right = to;
        first = top;
        end = bottom;
      }
    },
    sendFrame: (all, blank) => {
      if (all) {
        plan = blank ? planFor(everything, new Uint8Array(frame.length)) : wholePlan;
      } else if (right) {
        const key = earlier.length ? 0 : (left << 18) | (right << 10) | (first << 5) | end;
        plan = keptPlan;
        if (!key || key != keptKey) {
          const areas = earlier.concat([[left, right, first, end]]);
          let us = 0;
          eachSpan(areas, (_, from, to) => (us += NEW_RUN_US + (to - from) * byteUs));
          plan = us < wholeUs ? planFor(areas, frame) : wholePlan;
          keptKey = plan == wholePlan || plan.length <= SMALL_PLAN ? key : 0;
          keptPlan = keptKey ? plan : wholePlan;
        }
      } else {
        return;
      }
      // Where this throws, the changes stay noted.
      bus.transact(runPlan);
      plan = wholePlan;
      if (blank) return;
      right = 0;
      earlier = [];
    },
  };
};
