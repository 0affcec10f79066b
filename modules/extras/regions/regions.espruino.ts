/** The clip rectangle lives in the blitter's state, so that every method keeps to it at no cost. */
import type { GraphicCore, KernelSurface } from "../../extension";
import { retryNearer } from "../../hal/far.espruino";
import type { Regions } from "../../types/lcm-regions";
import { CODE, invert, scroll, SCROLLING, set_clip, SIZE } from "./regions.s";

type Native = Espruino.Native;

const DOUBLES = "double,double,double,double";
const LONGEST_SIDE = 255;

const onRectangle =
  (kernel: Native): Regions["invertRect"] =>
  (x, y, width, height) =>
    kernel(x, y, width, height) && retryNearer(kernel, x, y, width, height);

const scrollMethod =
  (kernel: Native, more: Float64Array): Regions["scrollRect"] =>
  (x, y, width, height, dx, dy, level) => {
    more.set([dx, dy, level!]);
    if (kernel(x, y, width, height)) retryNearer(kernel, x, y, width, height);
  };

export const regionMethods = (core: GraphicCore): Regions => {
  const kernel = (core.surface as KernelSurface).link(CODE, SIZE);
  const clip = onRectangle(kernel.entry(set_clip, DOUBLES));
  return {
    setClip: (x, y, width, height) =>
      x === undefined ? clip(0, 0, LONGEST_SIDE, LONGEST_SIDE) : clip(x, y!, width!, height!),
    invertRect: onRectangle(kernel.entry(invert, DOUBLES)),
    scrollRect: scrollMethod(kernel.entry(scroll, DOUBLES), new Float64Array(kernel.memory, SCROLLING, 3)),
  };
};
