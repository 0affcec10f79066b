/** Thumb code and its data in one flat string. The firmware may move the string, so the code finds its data from its own address. */
import { fail } from "./errors";

export interface Kernel {
  readonly memory: ArrayBuffer;
  /** The function at an offset. The arguments are C types: at most four. */
  entry(offset: number, types: string): Espruino.Native;
}

export const flatString = (bytes: Uint8Array | string): string => E.toFlatString(bytes) || fail("out of memory");

export const loadKernel = (code: Uint8Array, size: number): Kernel => {
  const storage = flatString(new Uint8Array(size));
  const memory = E.toArrayBuffer(storage);
  new Uint8Array(memory).set(code);
  // Bit 0 of an address marks Thumb code.
  return { memory, entry: (offset, types) => E.nativeCall(offset + 1, "int(" + types + ")", storage) };
};
