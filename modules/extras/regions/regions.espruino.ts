/** The clip rectangle lives in the blitter's state, so that every method keeps to it at no cost. */
import type { GraphicCore } from "../../extension";
import { retryNearer } from "../../hal/far.espruino";
import { DOUBLES } from "../../hal/kernel.espruino";
import type { Regions } from "../../types/lcm-regions";
import { invert, set_clip } from "./regions.s";
import { createScroller, regionKernel } from "./scroll.espruino";

const LONGEST_SIDE = 255;

const onRectangle =
  (kernel: Espruino.Native): Regions["invertRect"] =>
  (x, y, width, height) =>
    kernel(x, y, width, height) && retryNearer(kernel, x, y, width, height);

export const regionMethods = (core: GraphicCore): Regions => {
  const kernel = regionKernel(core);
  const clip = onRectangle(kernel.entry(set_clip, DOUBLES));
  return {
    setClip: (x, y, width, height) =>
      x === undefined ? clip(0, 0, LONGEST_SIDE, LONGEST_SIDE) : clip(x, y!, width!, height!),
    invertRect: onRectangle(kernel.entry(invert, DOUBLES)),
    scrollRect: createScroller(core),
  };
};
