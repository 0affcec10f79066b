/** Draws frames in slices of steps, and leaves the event loop to the program in between. */
import { coreOf } from "../../extension";
import { now } from "../../hal/system";
import type { Lettered } from "../../types/lcm-ui";
import { CELL_WIDTH, rulerFor } from "../menu/fit";
import defer * as cells from "./cell-glass";
import type { AnyDisplay, Glass, Painter } from "./types";

/** No step starts later than this into a slice. */
const SLICE_US = 6000;
/** A step takes three places in the queue: its function and two arguments. */
const STEP_PLACES = 3;

/** `planFrame` is each frame's first step. */
export const createPainter = (display: AnyDisplay, planFrame: () => void): Painter => {
  const core = coreOf(display);
  const wholeGlass = { x: 0, y: 0, width: display.width || display.cols, height: display.height || display.rows };
  let steps: unknown[] = [];
  let insertAt = 0;
  let timer = 0;
  let isRequested = false;
  let owesAll = false;
  let fontInUse: Lettered | undefined;
  const glass: Glass = display.levels
    ? {
        erase: (box) =>
          box == wholeGlass ? display.clear() : display.fillRect(box.x, box.y, box.width, box.height, 0),
        endFrame: () => display.flush(),
      }
    : cells.cellGlass(display);

  const runSteps = (endUs: number): void => {
    fontInUse = undefined;
    while (steps.length && now() < endUs) {
      const step = steps.splice((insertAt = 0), STEP_PLACES) as [(a: unknown, b: unknown) => void, unknown, unknown];
      step[0](step[1], step[2]);
    }
  };
  const runSlice = (): void => {
    if (isRequested && core.up && !steps.length) {
      isRequested = false;
      steps = [planFrame, 0, 0, glass.endFrame];
    }
    // The next slice is booked first, so that the frame outlasts a step that throws.
    timer = steps.length && !core.closed ? setTimeout(runSlice, 0) : 0;
    if (timer) runSteps(now() + SLICE_US);
  };
  const requestFrame = (): void => {
    isRequested = true;
    timer = timer || setTimeout(runSlice, 0);
  };

  // While a frame is being drawn, the program's own flushes wait for its end too.
  core.hook("flush", (next, all) => {
    owesAll = owesAll || !!all;
    if (steps.length) return;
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
    ruler: rulerFor(display, display.levels ? CELL_WIDTH : 1),
    requestFrame,
    cancelFrame: () => {
      steps = [];
      isRequested = false;
      if (glass.dropFrame) glass.dropFrame();
    },
    later: (step, first, second) => {
      steps.splice(insertAt, 0, step, first, second);
      insertAt += STEP_PLACES;
    },
    useFont: (lettered) => {
      const isInUse = lettered && fontInUse && lettered.font == fontInUse.font && lettered.scale == fontInUse.scale;
      if (lettered && !isInUse && display.setFont) display.setFont(lettered.font, lettered.scale);
      fontInUse = lettered;
    },
  };
};
