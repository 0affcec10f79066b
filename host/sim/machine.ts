/** What a simulation needs of the thing that runs the program: a fake runtime, or firmware in the emulator. */
export interface Machine {
  readonly pendingTimers: number;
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
}

/** An exception of the simulated program. The message is what the program would print for it. */
export class ProgramError extends Error {
  override readonly name = "ProgramError";

  /** `lines` are those of the loaded script on the call stack, innermost first, as far as the runtime tells. */
  constructor(
    message: string,
    readonly lines: readonly number[] = [],
  ) {
    super(message);
  }
}

export function stillRunning(): ProgramError {
  return new ProgramError("the program was still running when the time for evaluate() ran out");
}
