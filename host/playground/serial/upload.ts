/** Sends a bundle to a board's flash and watches it start. It needs nothing of the browser. */
import { RUNTIME_TITLES, type Runtime } from "../../bundler/syntax";
import { BoardConsole, type Connection } from "../../upload/console";
import { sendToKaluma } from "../../upload/kaluma-steps";
import { type Failure, watchStart } from "../../upload/watch";
import { InputError } from "../../common/errors";
import { sendToEspruino } from "./espruino";
import { sendFile } from "./ymodem";

export interface Upload {
  readonly runtime: Runtime;
  readonly code: string;
  /** From 0 to 1. */
  progress(fraction: number): void;
  /** How long a board may stay silent. */
  readonly timeoutMs?: number;
  /** How long to watch the started program for an error. */
  readonly listenMs?: number;
}

export interface Outcome {
  readonly version: string;
  readonly error?: Failure;
}

const TIMEOUT_MS = 10_000;
const LISTEN_MS = 2000;

/** The command line's remedy is a flag, and the page's is a list. */
function forPage(error: Error): never {
  error.message = error.message.replace(
    /use --runtime (\w+)/,
    (_flag, runtime: Runtime) => `choose ${RUNTIME_TITLES[runtime]} under Runtime`,
  );
  throw error;
}

export async function upload(connection: Connection, job: Upload): Promise<Outcome> {
  const { runtime, code, progress, timeoutMs = TIMEOUT_MS, listenMs = LISTEN_MS } = job;
  if (!code.trim()) throw new InputError("Nothing was sent: the program is empty.");
  const board = new BoardConsole(connection, timeoutMs);
  const { version } = await board.identify(runtime).catch(forPage);
  progress(0);
  await board.storing(() =>
    runtime === "espruino"
      ? sendToEspruino(board, code, progress)
      : sendToKaluma({ board, code }, (bytes) => {
          board.command(".flash -w\r");
          return sendFile(board, "program.js", bytes, progress);
        }),
  );
  return { version, error: await watchStart(board, runtime, listenMs) };
}
