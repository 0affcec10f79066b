/** What the controller cannot do to the picture, software does on its way to the panel. */
import type { Pages, Stage } from "../../controllers/capabilities/view";
import type { GraphicCore, Hook } from "../../extension";
import { convertBytes, shiftPage } from "./pages";

export interface Staging {
  /** Holds the true picture while the staged one is sent. */
  readonly spare: Uint8Array;
  unhook(): void;
}

/** Passes every flush and every start through `stage`. It takes over the spare frame of an `earlier` staging. */
export const startStaging = (core: GraphicCore, stage: Stage, earlier?: Staging): Staging => {
  const frame = core.surface.frame;
  const width = core.geometry.width;
  const spare = earlier ? earlier.spare : new Uint8Array(frame.length);
  const pages: Pages = {
    frame,
    pageAt: (index) => frame.subarray(index * width, (index + 1) * width),
    shiftPage,
    convertBytes,
  };
  const sendStaged: Hook = (next) => {
    spare.set(frame);
    try {
      stage(pages);
      next(true);
    } finally {
      frame.set(spare);
    }
  };
  const unhooks = [core.hook("flush", sendStaged), core.hook("restore", sendStaged)];
  return { spare, unhook: () => unhooks.forEach((unhook) => unhook()) };
};
