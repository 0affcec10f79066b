/** pages.kaluma.ts as a kernel. It works on copies in its own memory, so that the firmware may move the frame. */
import { type Kernel, loadKernel } from "../../hal/kernel.espruino";
import { CODE, convert, PAGE_BYTES, shift, STATE, STATE_BYTES } from "./pages.s";

let kernel: Kernel | undefined;

const run = (offset: number, parts: readonly Uint8Array[], first: number, second: number): void => {
  const loaded = (kernel = kernel || loadKernel(atob(CODE), STATE + STATE_BYTES));
  const copies = parts.map((part, index) => new Uint8Array(loaded.memory, STATE + index * PAGE_BYTES, part.length));
  parts.forEach((part, index) => copies[index].set(part));
  loaded.entry(offset, "int,int")(first, second);
  parts.forEach((part, index) => part.set(copies[index]));
};

export const shiftPage = (page: Uint8Array, carry: Uint8Array, lastRow: number): void =>
  run(shift, [page, carry], lastRow, 0);

export const convertBytes = (bytes: Uint8Array, upsideDown: boolean, invert: boolean): void =>
  run(convert, [bytes], +upsideDown, invert ? 0xff : 0);
