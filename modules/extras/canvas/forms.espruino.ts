/** Forms from the frame, and pages from a form. */
import type { GraphicCore } from "../../extension";
import { pageCount } from "../../graphics/pages";
import type { Form } from "../../graphics/types";
import { flatBytes } from "../../hal/kernel.espruino";
import { IMAGE_HEADER } from "../../kernels/blitter.s";
import { copy_frame } from "./canvas.s";
import defer * as kernels from "./kernel.espruino";

export const pagesOf = (form: Form): Uint8Array => (form as Uint8Array).subarray(IMAGE_HEADER);

/** Takes whole numbers below 256 for the size. */
export const copyFrame = (core: GraphicCore, x: number, y: number, width: number, height: number): Form => {
  const planeBytes = core.geometry.turns & 1 ? height * pageCount(width) : width * pageCount(height);
  const copy = kernels.canvasKernel(core).entry(copy_frame, "double,double,int");
  const form = flatBytes(IMAGE_HEADER + planeBytes * core.geometry.planes, true)!;
  form.set([width, 0, height]);
  copy(x, y, E.getAddressOf(form, true));
  return form;
};
