import type { BoardConsole } from "./console";

export interface Transfer {
  readonly board: BoardConsole;
  readonly code: string;
  /** Espruino runs the program as it arrives, and stores nothing. */
  readonly toRam: boolean;
  /** From 0 to 1. */
  progress(fraction: number): void;
}

/**
 * Carries a program's bytes to the board, and gives those that it stored there. This is all that differs between the
 * command line, which has the makers' packages, and the playground, where they cannot run.
 */
export type Transport = (transfer: Transfer) => Promise<Uint8Array>;

export interface MakersTransport {
  /** The package, with its version. */
  readonly tool: string;
  readonly transport: Transport;
}
