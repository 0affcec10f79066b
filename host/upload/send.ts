/** Sends a program to a board and watches it start, for the command line and the playground. It needs no Node API. */
import type { Memory } from "../bundler/memory";
import type { Runtime } from "../bundler/syntax";
import type { BoardConsole } from "./console";
import { sendToEspruino } from "./espruino-steps";
import { sendToKaluma } from "./kaluma-steps";
import type { Transport } from "./transport";
import { type Failure, watchStart } from "./watch";

export interface Job extends Memory {
  readonly runtime: Runtime;
  readonly code: string;
  readonly transport: Transport;
  /** How long to watch the started program for a failure. */
  readonly listenMs: number;
  /** The board has answered. `warning` says why its firmware is unsafe, if it is. */
  found(version: string, warning?: string): void;
  /** From 0 to 1. */
  progress(fraction: number): void;
  sent?(): void;
}

/** From their source. */
const UNSAFE_KALUMAS: readonly (readonly [version: RegExp, fault: string])[] = [
  [/^1\.2\.0\b/, "may refuse PIO programs, which makes parallel buses slow and encoders fail"],
  [/^1\.3\.\d+-beta/, "never frees what atob decodes, and prints nothing when a program throws as it starts"],
];

function warningFor(runtime: Runtime, version: string): string | undefined {
  const unsafe = runtime === "kaluma" && UNSAFE_KALUMAS.find(([versions]) => versions.test(version));
  return unsafe ? `Kaluma ${version} ${unsafe[1]}; install Kaluma 1.2.1` : undefined;
}

/** Gives the way in which the program failed as it started, if it did. */
export async function sendProgram(board: BoardConsole, job: Job): Promise<Failure | undefined> {
  const { runtime } = job;
  const { version } = await board.identify(runtime);
  job.found(version, warningFor(runtime, version));
  await board.storing(() => (runtime === "kaluma" ? sendToKaluma : sendToEspruino)(board, job));
  job.sent?.();
  return watchStart(board, runtime, job.listenMs);
}
