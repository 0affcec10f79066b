/** The blitter's routine that turns and packs pictures. */
import type { Kernel } from "../hal/kernel.espruino";
import { pack, PACK_JOB, STATE, TEXT, TEXT_BYTES } from "../kernels/blitter.s";

/** Nibble n is the level to draw for level n, and F draws nothing. */
export const enum LevelMap {
  /** The source is laid out like the target, so its bytes are copied. */
  Copy = 0,
  Same = 0x321f,
  AnyToFull = 0x333f,
  DarkToFull = 0x33ff,
  BlankOutside = 0xfff0,
}

/** As pack.s reads it. A source of 0 planes has a level for each pixel, and any other is upright pages. */
type Job = [width: number, height: number, turn: number, planes: number, sourcePlanes: number, map: LevelMap];

/** Draws `source`, from one offset to another, into `target` at an offset. The target must lie in one piece. */
export type Render = (job: Job, source: Uint8Array, from: number, to: number, target: Uint8Array, at: number) => void;

/** For each quarter turn: bit 0 swaps the axes, bit 1 flips x and bit 2 flips y. */
export const TURN_FLAGS = [0, 3, 6, 5];

/** A source that is scattered over the heap passes through the text buffer. */
const render = (
  memory: ArrayBuffer,
  kernel: Espruino.Native,
  job: Job,
  source: Uint8Array,
  from: number,
  to: number,
  target: Uint8Array,
  at: number,
): void => {
  new Int32Array(memory, STATE + PACK_JOB).set((job as number[]).concat(0, 0));
  const address = E.getAddressOf(source, true);
  if (address) return void kernel(address + from, to - from, E.getAddressOf(target, true) + at);
  for (const buffer = new Uint8Array(memory, STATE + TEXT, TEXT_BYTES); from < to; from += TEXT_BYTES) {
    const end = Math.min(from + TEXT_BYTES, to);
    buffer.set(source.subarray ? source.subarray(from, end) : source.slice(from, end));
    kernel(E.getAddressOf(buffer, true), end - from, E.getAddressOf(target, true) + at);
  }
};

export const createRenderer = (kernel: Kernel): Render =>
  render.bind(0, kernel.memory, kernel.entry(pack, "int,int,int"));
