/** Sends a bundle to a board and watches it start. */
import type { Bundle } from "../bundler";
import { RUNTIME_TITLES, type Runtime } from "../bundler/syntax";
import { InputError } from "../common/errors";
import { BoardConsole } from "./console";
import { espruinoUploader } from "./espruino";
import { kalumaUploader } from "./kaluma";
import { openPort } from "./ports";

export interface UploadOptions {
  runtime: Runtime;
  port?: string;
  ram?: boolean;
  /** Seconds. */
  timeout: number;
  /** Seconds. */
  listen: number;
}

const UPLOADERS = { kaluma: kalumaUploader, espruino: espruinoUploader };
/** Time for the rest of an error's trace to arrive. */
const TRACE_MS = 300;
const LOGGED_STEP_PERCENT = 25;

/** Redraws one line on a terminal, and prints a few lines in a log. */
function progressPrinter(): (fraction: number) => void {
  const { stdout } = process;
  const step = stdout.isTTY ? 1 : LOGGED_STEP_PERCENT;
  let shown = 0;
  return (fraction) => {
    const percent = Math.floor((fraction * 100) / step) * step;
    if (percent <= shown) return;
    shown = percent;
    stdout.write(`Sending ${percent}%${stdout.isTTY && percent < 100 ? "\r" : "\n"}`);
  };
}

/** Gives the error that the program threw as it started, if any. */
export async function upload(
  bundle: Bundle,
  { runtime, port, ram = false, timeout, listen }: UploadOptions,
): Promise<string | undefined> {
  if (ram && runtime === "kaluma")
    throw new InputError("--ram is for Espruino: Kaluma always runs a program from flash");
  const uploader = UPLOADERS[runtime]();
  const connection = await openPort(port);
  try {
    const board = new BoardConsole(connection, timeout * 1000);
    const { version } = await board.identify(runtime);
    console.log(`Found ${RUNTIME_TITLES[runtime]} ${version} on ${connection.name}`);
    await uploader.send({ board, code: bundle.code, ram, progress: progressPrinter() });
    console.log(`Sent ${Buffer.byteLength(bundle.code)} bytes to ${ram ? "RAM" : "flash"} with ${uploader.tool}`);
    if (await board.poll(() => !!uploader.findError(board), listen * 1000)) await board.poll(() => false, TRACE_MS);
    const error = uploader.findError(board);
    const place = error?.lines.map(bundle.locate).find(Boolean);
    return error && `${place ? `${place.file}:${place.line}` : "the program threw"}: ${error.message}`;
  } finally {
    await connection.close();
  }
}
