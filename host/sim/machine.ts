import type { Place } from "../bundler/link";
import type { Blocks } from "./blocks";
import type { HeapUse } from "./firmware/heaps";

/** What a simulation needs of the thing that runs the program: a fake runtime, or firmware in the emulator. */
export interface Machine {
  readonly pendingTimers: number;
  readonly blocks: Blocks;
  /** Saves a program to flash. With `toRam`, Espruino instead runs it once, after the next reset. */
  install(code: string, toRam: boolean): void;
  /** Comes out of reset, up to the moment when the saved program starts. */
  boot(): void;
  /** Starts the saved program again, as an upload does: the runtime starts afresh, and the chip is not reset. */
  softReset(): void;
  /** Returns true, early, if there is nothing left to do; with `linger` it goes on to `timeNs` even then. */
  runUntil(timeNs: number, linger: boolean): boolean;
  /** Gives the value as JSON would carry it, or throws a `ProgramError`. */
  evaluate(code: string, deadlineNs: number): unknown;
}

/** Where a machine reports what its program does. */
export interface Observer {
  print(text: string): void;
  uncaught(error: ProgramError): void;
  /** Makes a fake estimate its heap often, which is slow. `peak` allows for the garbage of that moment. */
  estimated?(heap: HeapUse): void;
  /** An error has got another line: firmware prints the trace after the message. */
  traced?(error: ProgramError): void;
}

/** A failure of the simulated program. For an exception, the message is what the program would print for it. */
export class ProgramError extends Error {
  override readonly name = "ProgramError";
  /** The innermost place in the user's own files, where the runtime tells one. */
  declare file?: string;
  declare line?: number;
  /** Set by a fake for the reason of a rejected promise that nothing handled. */
  declare rejected?: boolean;

  /**
   * `lines` are those of the loaded script on the call stack, innermost first, as far as the runtime tells.
   * `thrown` is false for a failure that is no exception, such as a full heap.
   */
  constructor(
    message: string,
    readonly lines: readonly number[] = [],
    readonly thrown = true,
  ) {
    super(message);
  }

  /** Sets the file and line, and puts the user's places in the stack, where a test runner shows them. */
  placeWith(locate: (line: number) => Place | undefined): this {
    const places = this.lines.flatMap((line) => locate(line) ?? []);
    if (!places.length) return this;
    const frames = places.map(({ file, line }) => `\n    at ${file}:${line}`);
    return Object.assign(this, places[0], { stack: `${this.name}: ${this.message}${frames.join("")}` });
  }

  override toString(): string {
    return `${super.toString()}${this.file ? ` (${this.file}:${this.line})` : ""}`;
  }
}

export function stillRunning(): ProgramError {
  return new ProgramError("the program was still running when the time for evaluate() ran out");
}
