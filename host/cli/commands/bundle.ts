/** `lcm bundle`: a program and all that it requires, as one file. */
import { statSync } from "node:fs";
import type { Command } from "commander";
import { boards } from "../../../boards";
import type { Runtime } from "../../bundler";
import { InputError } from "../../common/errors";
import { checkFlashRoom, flashRoom } from "../../common/flash";
import { boardNamed } from "../../common/wiring";
import { bundleAndWarn, runtimeOption } from "../bundling";
import { writeOutput } from "../../common/files";

function isSameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [statSync(first, { bigint: true }), statSync(second, { bigint: true })];
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}

interface Flags {
  readonly runtime: Runtime;
  readonly output?: string;
  readonly board?: string;
  readonly estimate: boolean;
}

async function run(app: string, { runtime, output, board: boardName, estimate }: Flags): Promise<void> {
  const board = boardName === undefined ? boards[0] : boardNamed(boardName);
  if (!board.ids[runtime]) throw new InputError(`${runtime} does not run on the ${board.title}`);
  const bundle = await bundleAndWarn(app, runtime);
  const { code, files, modules } = bundle;
  const { chooseMemory } = await import("../../bundler/memory.js");
  if (!chooseMemory(code, runtime).toRam) checkFlashRoom(code, flashRoom(board, runtime));
  if (output === undefined) {
    process.stdout.write(code);
  } else {
    if (files.some((file) => isSameFile(file, output)))
      throw new InputError(`${output}: it is part of the program; choose another output`);
    writeOutput(output, code);
    console.log(`${output}: ${Buffer.byteLength(code)} bytes${modules.length ? `, with ${modules.join(", ")}` : ""}`);
  }
  if (!estimate) return;
  const { summary, warning } = (await import("../heap.js")).reportHeap(app, bundle, runtime, board);
  (output === undefined ? console.error : console.log)(summary);
  if (warning) console.error(`lcm: warning: ${warning}`);
}

export function register(program: Command): void {
  program
    .command("bundle")
    .description("join a program and its modules into one file for the board")
    .argument("<app>", "JavaScript or TypeScript")
    .addOption(runtimeOption())
    .option("-o, --output <file>", "where to write it, instead of standard output")
    .option("--board <name>", "the board whose heap counts, if not the Pico")
    .option("--no-estimate", "do not run the program on a fake to estimate its heap")
    .action(run);
}
