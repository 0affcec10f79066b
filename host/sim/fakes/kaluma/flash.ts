/** Kaluma's `flash` module, as far as a program reads its own text. */
import type { Fake } from "../fake";
import type { Value } from "../js/code";
import { number, optionalNumber } from "./arguments";
import { nativeClass } from "./native-class";

const SECTOR_BYTES = 4096;
/** From each board's `board.h`. */
const PROGRAM_SECTOR: Readonly<Record<string, number>> = { rp2040: 4, rp2350: 16 };
const ERASED = 0xff;

/** `program` gives the saved text with its closing zero. All other flash reads as erased. */
export function flashModule(fake: Fake, program: () => Uint8Array): Value {
  const programAt = PROGRAM_SECTOR[fake.desk.board.chip] * SECTOR_BYTES;
  class Flash {
    readonly base: number;
    readonly size = SECTOR_BYTES;

    constructor(...args: Value[]) {
      this.base = optionalNumber(args, 0, "base", 0);
    }

    read(...args: Value[]): void {
      const [block, view] = args;
      if (!ArrayBuffer.isView(view)) throw new TypeError('"buffer" argument must be a TypedArray');
      const from =
        (this.base + number(block, "block")) * SECTOR_BYTES + optionalNumber(args, 2, "offset", 0) - programAt;
      // The firmware ignores a view's offset.
      const target = new Uint8Array(view.buffer, 0, view.byteLength).fill(ERASED);
      if (from + target.length > 0)
        target.set(program().subarray(Math.max(from, 0), from + target.length), Math.max(-from, 0));
    }
  }
  Object.assign(Flash.prototype, fake.lackingMembers("Flash", "write ioctl"));
  return { Flash: nativeClass(Flash) };
}
