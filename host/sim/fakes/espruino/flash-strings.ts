/** Strings that stay in flash. Each has an address there, and a variable that points to it. */
import { staysInFlash } from "../../../bundler/flash-text";
import { bytesOf } from "../bytes";
import type { Value } from "../js/code";
import type { Memory } from "./memory";

export interface FlashString {
  readonly address: number;
  readonly variable: number;
}

export class FlashStrings {
  private readonly known = new Map<string, { text: ArrayBufferLike; variable: DataView }>();

  /** `program` gives the program in flash, if there is one. */
  constructor(
    private readonly memory: Memory,
    private readonly program: () => string | undefined,
  ) {}

  find(value: Value): FlashString | undefined {
    if (typeof value !== "string" || !staysInFlash(value, this.program() ?? "")) return undefined;
    if (!this.known.has(value))
      this.known.set(value, {
        text: Uint8Array.from(bytesOf(value)).buffer,
        variable: new DataView(new ArrayBuffer(4)),
      });
    const { text, variable } = this.known.get(value)!;
    for (const buffer of [text, variable.buffer])
      if (!this.memory.locked.some((lock) => lock.buffer === buffer)) this.memory.lock(buffer, 1);
    const { address } = this.memory.place(text);
    variable.setUint32(0, address, true);
    return { address, variable: this.memory.place(variable.buffer).address };
  }
}
