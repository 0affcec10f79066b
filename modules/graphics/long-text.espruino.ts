/** Goes on with a text that is longer than the blitter's buffer. */
import type { Kernel } from "../hal/kernel.espruino";
import * as blitter from "../kernels/blitter.s";

export const drawRest = (kernel: Kernel, load: (text: string) => void, given: unknown): void => {
  const text = given + "$";
  const more = kernel.entry(blitter.more_text, "");
  for (let at = new Int32Array(kernel.memory, blitter.STATE + blitter.TEXT_USED)[0], used = 1; used; at += used) {
    load(text.substr(at, blitter.TEXT_BYTES));
    used = more();
  }
};
