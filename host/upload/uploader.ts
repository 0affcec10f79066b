import type { BoardConsole } from "./console";

export interface Job {
  board: BoardConsole;
  code: string;
  /** Run from RAM and leave the flash alone. */
  ram: boolean;
  /** From 0 to 1. */
  progress(fraction: number): void;
}

/** One runtime's side of an upload. */
export interface Uploader {
  /** The package that carries the program, with its version. */
  readonly tool: string;
  /** Sends the program, makes sure that it arrived, and starts it. */
  send(job: Job): Promise<void>;
}
