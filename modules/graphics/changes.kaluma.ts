/** Sends the changed areas of the frame, or the whole of it, whichever takes less time. @startup */
import { planner } from "../bus/runs";
import type { Earlier, Plan } from "../bus/types";
import { pageCount } from "./pages";
import type { GraphicCore } from "./types";

export interface Changes {
  /** Notes a box in the controller's axes. Gives whether the whole frame will now go out. */
  add(left: number, top: number, right: number, bottom: number): boolean;
  /** Counts the time that noting one pixel or line took. Gives whether sending the whole frame has become cheaper. */
  charge(): boolean;
  /** Sends the boxes, or everything, and forgets them. */
  send(all?: boolean): void;
  sendBlank(): void;
}

/** The interpreter's time to plan an area, to plan and send a run of it, and to send a run of the whole frame. */
const AREA_US = 300;
const RUN_US = 200;
const WHOLE_RUN_US = 120;
const NOTING_US = 150;
/** An area is one number, so that noting it allocates nothing: from the lowest bit, its page, end, left and right. */
const PAGE_MASK = 31;
const COLUMN_MASK = 255;
const END_SHIFT = 5;
const LEFT_SHIFT = 10;
const RIGHT_SHIFT = 18;

export const trackChanges = (core: GraphicCore, frame: Uint8Array): Changes => {
  const { width, height, planes } = core.geometry;
  const { bus } = core;
  const { pagesInRun } = core.driver.addressing;
  const pages = pageCount(height);
  const planArea = planner(bus, core.driver.addressing, width, planes);
  /** Pages from edge to edge, in as few runs as the controller allows. */
  const planBand = (bytes: Uint8Array, page: number, end: number, before?: Earlier): Plan => {
    const joined = Math.max(page + 1, Math.min(end, pagesInRun));
    return joined > page + 1
      ? planArea(
          bytes,
          0,
          width * (joined - page),
          page,
          page + 1,
          end > joined ? planBand(bytes, joined, end, before) : before,
        )
      : planArea(bytes, 0, width, page, end, before);
  };
  const wholePlan = planBand(frame, 0, pages);
  // Whole nanoseconds, as sums with fractions take the interpreter much longer.
  const columnNs = Math.round(bus.byteUs! * planes * 1e3);
  const wholeNs = (pages + 1 - Math.min(pagesInRun, pages)) * WHOLE_RUN_US * 1e3 + pages * width * columnNs;
  const transact = bus.transact;
  /** The last plan for a single area serves again while that area changes. */
  let keptArea: number | undefined;
  let keptPlan: Plan;
  const areas: number[] = [];
  let count = 0;
  let ns = 0;

  const plan = (before: Earlier, area: number): Plan => {
    const page = area & PAGE_MASK;
    const end = (area >> END_SHIFT) & PAGE_MASK;
    const right = area >> RIGHT_SHIFT;
    return right
      ? planArea(frame, (area >> LEFT_SHIFT) & COLUMN_MASK, right, page, end, before)
      : planBand(frame, page, end, before);
  };

  return {
    add: (left, top, right, bottom) => {
      const page = top >> 3;
      const end = (bottom + 7) >> 3;
      const spansNs = (end - page) * (RUN_US * 1e3 + (right - left) * columnNs);
      const bandNs = end > pagesInRun ? spansNs : RUN_US * 1e3 + (end - page) * width * columnNs;
      // A band has no columns.
      areas[count++] =
        page | (end << END_SHIFT) | (bandNs < spansNs ? 0 : (left << LEFT_SHIFT) | (right << RIGHT_SHIFT));
      ns += AREA_US * 1e3 + (bandNs < spansNs ? bandNs : spansNs);
      return ns > wholeNs;
    },
    charge: () => (ns += NOTING_US * 1e3) > wholeNs,
    // Where the bus throws, the areas stay for the next time.
    send: (all) => {
      if (all) {
        transact(wholePlan);
      } else if (count > 1) {
        transact(areas.slice(0, count).reduce(plan, 0) as Plan);
      } else if (count) {
        if (areas[0] != keptArea) {
          keptPlan = plan(0, areas[0]);
          keptArea = areas[0];
        }
        transact(keptPlan);
      }
      count = ns = 0;
    },
    sendBlank: () => transact(planBand(new Uint8Array(frame.length), 0, pages)),
  };
};
