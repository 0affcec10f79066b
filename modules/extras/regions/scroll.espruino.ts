/** The kernel of lcm-regions, and its `scrollRect`, which other extras use too. */
import type { GraphicCore, KernelSurface } from "../../extension";
import { retryNearer } from "../../hal/far.espruino";
import { DOUBLES, type Kernel } from "../../hal/kernel.espruino";
import type { Regions } from "../../types/lcm-regions";
import { CODE, scroll, SCROLLING, SIZE } from "./regions.s";

/** A display has one, whichever extras ask for it. */
export const regionKernel = (core: GraphicCore & { regionKernel?: Kernel }): Kernel =>
  (core.regionKernel = core.regionKernel || (core.surface as KernelSurface).link(CODE, SIZE));

const scrollMethod =
  (kernel: Espruino.Native, more: Float64Array): Regions["scrollRect"] =>
  (x, y, width, height, dx, dy, level) =>
    kernel(x, y, width, height, more.set([dx, dy, level!])) && retryNearer(kernel, x, y, width, height);

export const createScroller = (core: GraphicCore): Regions["scrollRect"] => {
  const kernel = regionKernel(core);
  return scrollMethod(kernel.entry(scroll, DOUBLES), new Float64Array(kernel.memory, SCROLLING, 3));
};
