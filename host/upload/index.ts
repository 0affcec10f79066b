/** Sends a bundle to a board and watches it start. */
import type { Bundle } from "../bundler";
import { RUNTIME_TITLES, type Runtime } from "../bundler/syntax";
import { InputError } from "../common/errors";
import { BoardConsole, INCOMPLETE } from "./console";
import { espruinoUploader } from "./espruino";
import { kalumaUploader } from "./kaluma";
import { openPort } from "./ports";
import { watchStart } from "./watch";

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
const INTERRUPTED = 130;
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

/** Gives the way in which the program failed as it started, if any. */
export async function upload(
  bundle: Bundle,
  { runtime, port, ram = false, timeout, listen }: UploadOptions,
): Promise<string | undefined> {
  if (ram && runtime === "kaluma")
    throw new InputError("--ram is for Espruino: Kaluma always runs a program from flash");
  const uploader = UPLOADERS[runtime]();
  const connection = await openPort(port);
  const board = new BoardConsole(connection, timeout * 1000);
  const interrupt = (): void => {
    if (board.isStoring) console.error(`\nlcm: interrupted; ${INCOMPLETE}`);
    process.exit(INTERRUPTED);
  };
  process.once("SIGINT", interrupt);
  try {
    const { version } = await board.identify(runtime);
    console.log(`Found ${RUNTIME_TITLES[runtime]} ${version} on ${connection.name}`);
    await board.storing(() => uploader.send({ board, code: bundle.code, ram, progress: progressPrinter() }));
    console.log(`Sent ${Buffer.byteLength(bundle.code)} bytes to ${ram ? "RAM" : "flash"} with ${uploader.tool}`);
    const failure = await watchStart(board, runtime, listen * 1000);
    if (!failure) return undefined;
    const place = failure.lines.map(bundle.locate).find(Boolean);
    const origin = place ? `${place.file}:${place.line}` : `the program ${failure.thrown ? "threw" : "failed"}`;
    return `${origin}: ${failure.message}`;
  } finally {
    process.off("SIGINT", interrupt);
    await connection.close();
  }
}
