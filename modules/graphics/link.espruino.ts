/** Joins an extra's kernel to the blitter. */
import { type Kernel, loadKernel, takePinned } from "../hal/kernel.espruino";
import * as blitter from "../kernels/blitter.s";
import type { GraphicCore } from "./types";

/** Once the display is closed the blitter may move, so the extra's kernel must forget its address. */
const unlink = (memory: ArrayBuffer, unpin: () => void, close: () => void): void => {
  close();
  new Int32Array(memory, 0, 1)[0] = 0;
  unpin();
};

export const link = (core: GraphicCore, own: Kernel, extraCode: string, size: number): Kernel => {
  const kernel = loadKernel(atob(extraCode), size);
  new Int32Array(kernel.memory, 0, 1)[0] = E.getAddressOf(own.memory, true) + blitter.STATE;
  core.hook("close", unlink.bind(0, kernel.memory, takePinned()));
  return kernel;
};
