/** A canvas has a blitter of its own. With a header in front, its frame serves as its form. */
import type { GraphicCore } from "../../extension";
import { cacheKey } from "../../graphics/pages";
import type { Drawing } from "../../graphics/types";
import { takePinned } from "../../hal/kernel.espruino";
import { IMAGE_HEADER } from "../../kernels/blitter.s";

/** Gives the core its surface, and returns the drawing methods. */
export const openCanvas = (display: GraphicCore, core: GraphicCore): Drawing => {
  const geometry = core.geometry;
  const surface = (core.surface = display.createCanvasSurface(core));
  core.unpin = takePinned();
  const frame = surface.frame;
  const form = new Uint8Array(frame.buffer, frame.byteOffset - IMAGE_HEADER, IMAGE_HEADER + frame.length);
  form.set(geometry.turns & 1 ? [geometry.height, 0, geometry.width] : [geometry.width, 0, geometry.height]);
  (surface.drawing as unknown as Record<string, unknown>)[cacheKey(geometry)] = form;
  return surface.drawing;
};
