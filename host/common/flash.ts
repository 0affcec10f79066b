/** Refuses a program that the board's flash cannot hold. It needs no Node API. */
import type { Board, Runtime } from "../../boards";
import { InputError } from "./errors";

/** Kaluma ends a program with a NUL, and Espruino gives it a file's header. */
export const OVERHEAD_BYTES: Readonly<Record<Runtime, number>> = { kaluma: 1, espruino: 32 };

/** On a board that has no other files. */
export function flashRoom(board: Board, runtime: Runtime): number {
  return board.programKb[runtime]! * 1024 - OVERHEAD_BYTES[runtime];
}

export function checkFlashRoom(code: string, roomBytes: number): void {
  const { length } = new TextEncoder().encode(code);
  if (length > roomBytes)
    throw new InputError(`the program has ${length} bytes, and the board's flash has room for ${roomBytes}`);
}
