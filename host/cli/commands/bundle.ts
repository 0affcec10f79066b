/** `lcm bundle`: a program and all that it requires, as one file. */
import { statSync } from "node:fs";
import type { Command } from "commander";
import type { Runtime } from "../../bundler";
import { InputError } from "../../common/errors";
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

async function run(app: string, { runtime, output }: { runtime: Runtime; output?: string }): Promise<void> {
  const { code, files, modules } = await bundleAndWarn(app, runtime);
  if (output === undefined) return void process.stdout.write(code);
  if (files.some((file) => isSameFile(file, output)))
    throw new InputError(`${output}: it is part of the program; choose another output`);
  writeOutput(output, code);
  console.log(`${output}: ${Buffer.byteLength(code)} bytes${modules.length ? `, with ${modules.join(", ")}` : ""}`);
}

export function register(program: Command): void {
  program
    .command("bundle")
    .description("join a program and its modules into one file for the board")
    .argument("<app>", "JavaScript or TypeScript")
    .addOption(runtimeOption())
    .option("-o, --output <file>", "where to write it, instead of standard output")
    .action(run);
}
