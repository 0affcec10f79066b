/**
 * The methods that call the blitter. Each has a scope of its own, as Espruino searches a scope name by name, and few tokens, as it
 * reads them at each call. A store that rides as a surplus argument costs less than a statement. A kernel gives 0 once it has drawn.
 */
import defer * as farRectangles from "../hal/far.espruino";
import type { Kernel } from "../hal/kernel.espruino";
import defer * as images from "./adapt.espruino";
import defer * as contexts from "./context.espruino";
import defer * as farLines from "./far-lines";
import defer * as linking from "./link.espruino";
import type { KernelSurface } from "./surface.espruino";
import type { Drawing, GraphicCore } from "./types";

type Native = Espruino.Native;
type RareMethods = Pick<KernelSurface, "arrange" | "link" | "packLevels" | "createContext">;

/** In the order of image-layout.s. */
const MODE_NAMES = ["copy", "over", "xor"];

export const fillMethod =
  (kernel: Native, fifth: Float64Array): Drawing["fillRect"] =>
  (x, y, width, height, level) =>
    kernel(x, y, width, height, (fifth[0] = level!)) && farRectangles.retryNearer(kernel, x, y, width, height);

export const lineMethod =
  (kernel: Native, fifth: Float64Array): Drawing["drawLine"] =>
  (x0, y0, x1, y1, level) =>
    kernel(x0, y0, x1, y1, (fifth[0] = level!)) && farLines.refuseLine(x0, y0, x1, y1);

/** Espruino throws on a computed member of a number, so `format` is tested first. */
export const blitMethod =
  (kernel: Native, addressOf: typeof E.getAddressOf, key: string, core: GraphicCore): Drawing["blit"] =>
  (image, x, y, mode) =>
    kernel(
      x,
      y,
      addressOf(image && image.format && (image as images.Cached)[key], true),
      mode && MODE_NAMES.indexOf(mode),
    ) && images.blitSlowly(core, kernel, image, x, y, mode);

export const rareMethods = (core: GraphicCore, kernel: Kernel): RareMethods => ({
  arrange: (image, geometry, settings) => images.arrangeImage(kernel, image, geometry, settings),
  link: (code, size) => linking.link(core, kernel, code, size),
  packLevels: (width, height, levels) => images.packLevels(kernel, core.geometry.planes, width, height, levels),
  createContext: () => contexts.createContext(core, kernel),
});
