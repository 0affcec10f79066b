/** The RAM beside Kaluma's JavaScript heap. `malloc` and the C stack share it, and nothing guards their border. */
import type { Board } from "../../../../boards";

/** From the end of the firmware's variables to the end of RAM, in the builds of 1.2.1. */
const C_HEAP_BYTES: Readonly<Record<string, number>> = { rp2040: 58_568, rp2350: 110_512 };
/** What the Pico W's network code takes of that. The Pico 2 W is taken to be alike. */
const RADIO_BYTES = 43_000;
/** The stack starts above the C heap, and a call from a program leaves about this much of its own room. */
const SPARE_STACK_BYTES = 4096;

export class CHeap {
  private readonly size: number;
  private buffers: ArrayBufferLike[] = [];
  private used = 0;

  /** `stillInUse` picks the buffers that a collection would leave. */
  constructor(
    private readonly board: Board,
    private readonly stillInUse: (buffers: ArrayBufferLike[]) => ArrayBufferLike[],
  ) {
    this.size = C_HEAP_BYTES[board.chip] - (board.radio ? RADIO_BYTES : 0);
  }

  /** Throws where a built-in would crash the firmware, even just after a collection. */
  check(builtIn: string, stackBytes: number, heapBytes = 0): void {
    const needed = heapBytes + Math.max(stackBytes - SPARE_STACK_BYTES, 0);
    if (this.used + needed > this.size) {
      this.buffers = this.stillInUse(this.buffers);
      this.used = this.buffers.reduce((sum, { byteLength }) => sum + byteLength, 0);
    }
    if (this.used + needed > this.size)
      throw new Error(
        `${builtIn} would crash Kaluma: it needs ${needed} bytes of the C heap, and the ${this.board.title} has ` +
          `${this.size - this.used} left. Convert the data in pieces, and copy each into a Uint8Array`,
      );
  }

  /** Counts a result of `atob`, which stays on the C heap for as long as the program holds it. */
  hold(bytes: Uint8Array): Uint8Array {
    this.buffers.push(bytes.buffer);
    this.used += bytes.length;
    return bytes;
  }
}
