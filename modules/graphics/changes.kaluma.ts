/** Clips and turns rectangles, notes them as changed, and sends them or the whole frame, whichever takes less time. */
import { planner } from "../bus/runs";
import type { Plan } from "../bus/types";
import { LONG_RUNS } from "../features";
import { pageCount } from "./images";
import type { GraphicCore } from "./types";

/** Gets the clipped rectangle in the controller's axes, and then the corner that it had before clipping. */
export type Action<Value> = (
  left: number,
  top: number,
  right: number,
  bottom: number,
  value: Value,
  x: number,
  y: number,
) => number | void;

export interface Changes {
  /** Where any of the user's rectangle is on the glass, notes it unless `reading`, and gives the action's result, or 1 without one. */
  place<Value>(
    x: number,
    y: number,
    width: number,
    height: number,
    action?: Action<Value> | false,
    value?: Value,
    reading?: 1,
  ): number | void;
  touchAll(): void;
  send(all?: boolean): void;
  restore(): void;
}

/** The interpreter's time to plan an area, to plan and send a page of it, and to send a page of the whole frame. */
const AREA_US = 500;
const PAGE_US = 250;
const WHOLE_PAGE_US = 80;
/** A plan for fewer bytes than this is kept while the same area changes again and again. */
const SMALL_PLAN = 300;
const NOWHERE = 255;

export const trackChanges = (core: GraphicCore, frame: Uint8Array): Changes => {
  const { width, height, planes, turns } = core.geometry;
  const bus = core.bus;
  const pages = pageCount(height);
  const planArea = planner(bus, core.driver.addressing, width, planes);
  const run = LONG_RUNS ? core.driver.addressing.pagesInRun : 1;
  const wholePlan =
    run > 1
      ? planArea(frame, 0, width * run, 0, 1, pages > run && planArea(frame, 0, width, run, pages))
      : planArea(frame, 0, width, 0, pages);
  const floor = Math.floor;
  let keptKey: number | undefined;
  let keptPlan: Plan;
  /** For the areas before the latest, with the time that they take. */
  let plan: Plan | 0;
  let us = 0;
  // The latest area. It is empty while `right` is 0.
  let left = NOWHERE;
  let top = NOWHERE;
  let right = 0;
  let bottom = 0;

  const planLatest = (): void => {
    if (plan != wholePlan) {
      const page = top >> 3;
      const end = (bottom + 7) >> 3;
      const bytes = (end - page) * (right - left) * planes;
      const key = !plan && bytes < SMALL_PLAN && (left << 18) | (right << 10) | (page << 5) | end;
      us += AREA_US + (end - page) * PAGE_US + bytes * bus.byteUs!;
      plan =
        key == keptKey
          ? keptPlan
          : us > pages * WHOLE_PAGE_US + frame.length * bus.byteUs!
            ? wholePlan
            : planArea(frame, left, right, page, end, plan);
      if (key) {
        keptKey = key;
        keptPlan = plan;
      }
    }
    left = top = NOWHERE;
    right = bottom = 0;
  };
  const transact = bus.transact;
  const send = (all?: boolean): void => {
    if (all) plan = wholePlan;
    if (right) planLatest();
    // Where this throws, the plan stays for the next time.
    if (plan) transact(plan);
    plan = us = 0;
  };

  return {
    send,
    restore: () => {
      transact(core.flushed ? wholePlan : planArea(new Uint8Array(frame.length), 0, width, 0, pages));
      if (core.flushed) plan = us = 0;
    },
    touchAll: () => {
      plan = wholePlan;
    },
    place: (x, y, to, below, action, value, reading) => {
      let from;
      // On the RP2040 a sum with NaN is infinite.
      if (!(to > 0 && below > 0)) return 0;
      to = floor(to) + (x = floor(x));
      below = floor(below) + (y = floor(y));
      if (turns) {
        if (turns & 1) {
          from = x;
          x = y;
          y = from;
          from = to;
          to = below;
          below = from;
        }
        if (turns < 3) {
          from = width - to;
          to = width - x;
          x = from;
        }
        if (turns > 1) {
          from = height - below;
          below = height - y;
          y = from;
        }
      }
      from = x < 0 ? 0 : x;
      const above = y < 0 ? 0 : y;
      if (to > width) to = width;
      if (below > height) below = height;
      if (!(from < to && above < below)) return 0;
      if (!reading && plan != wholePlan) {
        if (right && (from > right || to < left || above > bottom || below < top)) planLatest();
        if (from < left) left = from;
        if (above < top) top = above;
        if (to > right) right = to;
        if (below > bottom) bottom = below;
      }
      return action ? action(from, above, to, below, value!, x, y) : 1;
    },
  };
};
