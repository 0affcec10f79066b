/** Sends a bundle to a board from the page. It needs nothing of the browser. */
import type { Memory } from "../../bundler/memory";
import { RUNTIME_TITLES, type Runtime } from "../../bundler/syntax";
import { InputError } from "../../common/errors";
import { BoardConsole, type Connection } from "../../upload/console";
import { sendProgram } from "../../upload/send";
import type { Failure } from "../../upload/watch";
import { espruinoTransport } from "./espruino";
import { kalumaTransport } from "./ymodem";

export interface Upload extends Memory {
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
  version: string;
  /** Why that version of the firmware is unsafe. */
  warning?: string;
  error?: Failure;
}

const TRANSPORTS = { kaluma: kalumaTransport, espruino: espruinoTransport };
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
  if (!job.code.trim()) throw new InputError("Nothing was sent: the program is empty.");
  const outcome: Outcome = { version: "" };
  outcome.error = await sendProgram(new BoardConsole(connection, job.timeoutMs ?? TIMEOUT_MS), {
    listenMs: LISTEN_MS,
    ...job,
    transport: TRANSPORTS[job.runtime],
    found(version, warning) {
      Object.assign(outcome, { version, warning });
      job.progress(0);
    },
  }).catch(forPage);
  return outcome;
}
