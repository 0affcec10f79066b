/** The kernel of lcm-canvas. */
import type { GraphicCore, KernelSurface } from "../../extension";
import type { Kernel } from "../../hal/kernel.espruino";
import { CODE, SIZE } from "./canvas.s";

/** A display or a canvas gets one when it first needs it. */
export const canvasKernel = (core: GraphicCore & { canvasKernel?: Kernel }): Kernel =>
  (core.canvasKernel = core.canvasKernel || (core.surface as KernelSurface).link(CODE, SIZE));
