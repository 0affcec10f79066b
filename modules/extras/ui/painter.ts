/** Draws frames in slices of steps, and leaves the event loop to the program in between. */
import { coreOf, isGraphic } from "../../extension";
import { now } from "../../hal/system";
import defer * as cells from "./cell-glass";
import defer * as dots from "./dot-glass";
import type { AnyDisplay, Painter, Step } from "./types";

/** No step starts later than this into a slice. */
const SLICE_US = 6000;

/** `planFrame` is each frame's first step. */
export const createPainter = (display: AnyDisplay, planFrame: Step): Painter => {
  const core = coreOf(display);
  const glass = isGraphic(display) ? dots.dotGlass(display) : cells.cellGlass(display);
  let steps: Step[] = [];
  let insertAt = 0;
  let timer = 0;
  let isRequested = false;

  const runSlice = (): void => {
    const end = now() + SLICE_US;
    // The next slice is booked first, so that the frame outlasts a step that throws.
    timer = !core.closed && (steps.length || isRequested) ? setTimeout(runSlice, 0) : 0;
    if (!timer) return;
    if (!steps.length) {
      isRequested = false;
      steps = [planFrame, glass.endFrame];
      glass.beginFrame();
    }
    do {
      insertAt = 0;
      steps.shift()!();
    } while (steps.length && now() < end);
  };
  const later = (step: Step): unknown => steps.splice(insertAt++, 0, step);

  return {
    display,
    glass,
    wholeGlass: { x: 0, y: 0, width: display.width || display.cols, height: display.height || display.rows },
    requestFrame: () => {
      isRequested = true;
      timer = timer || setTimeout(runSlice, 0);
    },
    cancelFrame: () => {
      steps = [];
      isRequested = false;
      glass.dropFrame();
    },
    later,
    laterIn: (lettered, step) =>
      later(() => {
        if (display.setFont) display.setFont(lettered.font, lettered.scale);
        step();
      }),
  };
};
