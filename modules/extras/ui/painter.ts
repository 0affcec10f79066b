/** Draws frames in slices of steps, and leaves the event loop to the program in between. @startup */
import { coreOf } from "../../extension";
import { now } from "../../hal/system";
import type { Lettered } from "../../types/lcm-ui";
import { rulerFor } from "../menu/fit";
import { BuiltIn } from "../shared/lettering";
import { dotStages } from "../shared/stages";
import defer * as cells from "./cell-glass";
import type { AnyDisplay, Glass, Painter } from "./types";

/** No step starts later than this into a slice. */
const SLICE_US = 6000;

/** The steps are a linked list, since Espruino takes a millisecond to insert into an array. */
interface Step {
  run(first: unknown, second: unknown): unknown;
  first?: unknown;
  second?: unknown;
  next?: Step;
}

/** `planFrame` is each frame's first step. */
export const createPainter = (display: AnyDisplay, planFrame: () => void): Painter => {
  const core = coreOf(display);
  const stages = dotStages(display);
  const wholeGlass = { x: 0, y: 0, width: display.width || display.cols, height: display.height || display.rows };
  /** The step that runs, or ran last. */
  let current: Partial<Step> = {};
  /** The step that a new one follows. */
  let latest = current;
  let timer = 0;
  let isRequested = false;
  let owesAll = false;
  /** What `useFont` set last. The display's face tells whether the program has set another font since. */
  let font: Lettered["font"];
  let scale: Lettered["scale"];
  let face: unknown;
  const glass: Glass = display.levels
    ? {
        erase: (box) =>
          box == wholeGlass ? display.clear() : display.fillRect(box.x, box.y, box.width, box.height, 0),
        endFrame: () => display.flush(),
      }
    : cells.cellGlass(display);

  const runSteps = (endUs: number): void => {
    while (current.next && now() < endUs) {
      latest = current = current.next;
      current.run!(current.first, current.second);
    }
  };
  const runSlice = (): void => {
    if (isRequested && core.up && !current.next) {
      isRequested = false;
      current = { next: { run: planFrame, next: { run: glass.endFrame } } };
    }
    // The next slice is booked first, so that the frame outlasts a step that throws.
    timer = current.next && !core.closed ? setTimeout(runSlice, 0) : 0;
    if (timer) runSteps(now() + SLICE_US);
  };
  const requestFrame = (): void => {
    isRequested = true;
    timer = timer || setTimeout(runSlice, 0);
  };

  // While a frame is being drawn, the program's own flushes wait for its end too.
  core.hook("flush", (next, all) => {
    owesAll = owesAll || !!all;
    if (current.next) return;
    next(owesAll);
    owesAll = false;
  });
  // A panel that starts must not get half a frame. No new one has begun while it was down.
  core.hook("restore", (next) => {
    runSteps(Infinity);
    if (isRequested) requestFrame();
    next();
  });

  return {
    display,
    glass,
    wholeGlass,
    ruler: rulerFor(display, display.levels ? BuiltIn.CellWidth : 1),
    requestFrame,
    cancelFrame: () => {
      current = {};
      isRequested = false;
      if (glass.dropFrame) glass.dropFrame();
    },
    later: (run, first, second) =>
      (latest = latest.next = { run: run as Step["run"], first, second, next: latest.next }),
    useFont: (lettered) => {
      if (!display.setFont || (lettered.font == font && lettered.scale == scale && stages.face == face)) return;
      display.setFont(lettered.font, lettered.scale);
      font = lettered.font;
      scale = lettered.scale;
      face = stages.face;
    },
  };
};
