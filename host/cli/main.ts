#!/usr/bin/env node
/** The `lcm` command. Each file in `commands/` adds one subcommand, and loads its libraries only when it runs. */
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { InputError } from "../common/errors";

const BAD_USAGE = 2;

async function main(): Promise<void> {
  const program = new Command("lcm").description("Tools for Gi Far LCD modules on Kaluma and Espruino").exitOverride();
  const folder = join(__dirname, "commands");
  const load = createRequire(__filename);
  for (const file of readdirSync(folder).filter((name) => /^[a-z]+\.[jt]s$/.test(name))) {
    (load(join(folder, file)) as { register(program: Command): void }).register(program);
  }
  await program.parseAsync();
}

main().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode && BAD_USAGE;
  } else if (error instanceof InputError) {
    console.error(`lcm: ${error.message.replace(/\s*\n\s*/g, " ")}`);
    process.exitCode = BAD_USAGE;
  } else {
    throw error;
  }
});
