/** `lcm upload`: opens the port, sends a bundle through the maker's package, and reports on the terminal. */
import type { Bundle } from "../bundler";
import { chooseMemory } from "../bundler/memory";
import { RUNTIME_TITLES, type Runtime } from "../bundler/syntax";
import { InputError } from "../common/errors";
import { BoardConsole, INCOMPLETE } from "./console";
import { espruinoPackage } from "./espruino-package";
import { kalumaPackage } from "./kaluma-package";
import { openPort } from "./ports";
import { sendProgram } from "./send";

export interface UploadOptions {
  runtime: Runtime;
  port?: string;
  ram?: boolean;
  /** Seconds. */
  timeout: number;
  /** Seconds. */
  listen: number;
}

const PACKAGES = { kaluma: kalumaPackage, espruino: espruinoPackage };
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
  { runtime, port, ram, timeout, listen }: UploadOptions,
): Promise<string | undefined> {
  if (ram && runtime === "kaluma")
    throw new InputError("--ram is for Espruino: Kaluma always runs a program from flash");
  const { code } = bundle;
  const memory = chooseMemory(code, runtime, ram);
  if (memory.toRam && !ram) console.log("The program calls save(), so it goes to RAM; --no-ram sends it to flash");
  const { tool, transport } = PACKAGES[runtime]();
  const connection = await openPort(port);
  const board = new BoardConsole(connection, timeout * 1000);
  const interrupt = (): void => {
    if (board.isStoring) console.error(`\nlcm: interrupted; ${INCOMPLETE}`);
    process.exit(INTERRUPTED);
  };
  process.once("SIGINT", interrupt);
  try {
    const failure = await sendProgram(board, {
      ...memory,
      runtime,
      code,
      transport,
      listenMs: listen * 1000,
      found(version, warning) {
        console.log(`Found ${RUNTIME_TITLES[runtime]} ${version} on ${connection.name}`);
        if (warning) console.error(`lcm: warning: ${warning}`);
      },
      progress: progressPrinter(),
      sent: () =>
        console.log(`Sent ${Buffer.byteLength(code)} bytes to ${memory.toRam ? "RAM" : "flash"} with ${tool}`),
    });
    if (!failure) return undefined;
    const place = failure.lines.map(bundle.locate).find(Boolean);
    const origin = place ? `${place.file}:${place.line}` : `the program ${failure.thrown ? "threw" : "failed"}`;
    return `${origin}: ${failure.message}`;
  } finally {
    process.off("SIGINT", interrupt);
    await connection.close();
  }
}
