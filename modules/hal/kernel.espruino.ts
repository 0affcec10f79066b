/** Thumb code and its data in one flat string. The code finds its data from its own address. */
import { fail } from "./errors";

export interface Kernel {
  readonly memory: ArrayBuffer;
  /** The function at an offset. The arguments are C types: at most four. */
  entry(offset: number, types: string): Espruino.Native;
}

export const DOUBLES = "double,double,double,double";

/** The firmware spreads a shorter buffer over ordinary variables. */
const SHORTEST_FLAT = 32;

/** Offsets in the table of functions that the firmware exports to machine code. */
const enum Exported {
  Lock = 0,
  Unlock = 4,
}

const pinned: string[] = [];
/** The firmware builds `process.env` anew at each access. */
const exportedAt = process.env.EXPTR;

const callExported = (offset: Exported, value: string): unknown =>
  E.nativeCall(peek32(exportedAt + offset), "void(JsVar)")(value);

/** Where the heap has no gap for a copy, this makes the firmware defragment it, which takes seconds. */
export const flatString = (bytes: Uint8Array | string): string => E.toFlatString(bytes) || fail("out of memory");

/** At least `size` zeros in one piece, if the heap has such a gap. With `insist` it is defragmented to make one. */
export const flatBytes = (size: number, insist?: boolean): Uint8Array | undefined => {
  const bytes = new Uint8Array(Math.max(size, SHORTEST_FLAT));
  if (E.getAddressOf(bytes, true)) return bytes;
  return insist ? new Uint8Array(E.toArrayBuffer(flatString(bytes))) : undefined;
};

/** The firmware neither moves nor frees a variable that is locked. */
export const lock = (text: string): unknown => callExported(Exported.Lock, text);

/**
 * Locks a flat string and gives its address.
 * Release 2v29 may move any other flat string to an odd address, where no Thumb code can run.
 */
export const pin = (storage: string): number => {
  lock(storage);
  pinned.push(storage);
  return E.getAddressOf(storage, true);
};

const unpin = (strings: string[]): void => strings.forEach((storage) => callExported(Exported.Unlock, storage));

/** Takes over what has been pinned since the last call, and gives a function that unlocks it, to be called once. */
export const takePinned = (): (() => void) => unpin.bind(0, pinned.splice(0, pinned.length));

// Bit 0 of an address marks Thumb code.
const entryIn = (storage: string, offset: number, types: string): Espruino.Native =>
  E.nativeCall(offset + 1, "int(" + types + ")", storage);

/** For pinned memory with room for the bytes. A typed array's `set` takes more than twice as long. */
export const copyInto = (memory: ArrayBuffer, offset: number, bytes: Uint8Array): void =>
  poke8(E.getAddressOf(memory, true) + offset, bytes);

/** The kernel is pinned. It holds no closure, as Espruino would keep `code` alive for that. */
export const loadKernel = (code: Uint8Array, size: number): Kernel => {
  const storage = flatString(new Uint8Array(size));
  const memory = E.toArrayBuffer(storage);
  pin(storage);
  copyInto(memory, 0, code);
  return { memory, entry: entryIn.bind(0, storage) };
};
