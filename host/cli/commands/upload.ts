/** `lcm upload`: bundles a program and sends it to a board. */
import { InvalidArgumentError, type Command } from "commander";
import { bundleAndWarn, runtimeOption } from "../bundling";
import type { UploadOptions } from "../../upload";

const PROGRAM_FAILED = 1;

function seconds(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError("It is a number of seconds.");
  return Number(text);
}

async function run(app: string, options: UploadOptions): Promise<void> {
  const bundle = await bundleAndWarn(app, options.runtime);
  const error = await (await import("../../upload/index.js")).upload(bundle, options);
  if (error === undefined) return;
  console.error(`lcm: ${error}`);
  process.exitCode = PROGRAM_FAILED;
}

export function register(program: Command): void {
  program
    .command("upload")
    .description("bundle a program, send it to a board and start it")
    .argument("<app>", "JavaScript or TypeScript")
    .addOption(runtimeOption())
    .option("-p, --port <port>", "a serial port or tcp://HOST:PORT, instead of the one board that is plugged in")
    .option("--ram", "on Espruino, run it from RAM and leave the flash alone")
    .option("--no-ram", "send it to flash, although it calls save()")
    .option("--listen <seconds>", "how long to watch the started program for a failure; 0 not at all", seconds, 2)
    .option("--timeout <seconds>", "how long to wait for a silent board", seconds, 10)
    .action(run);
}
