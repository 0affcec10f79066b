/** `lcm play`: serves the playground. */
import type { Command } from "commander";
import { playgroundSite } from "../playground-site";
import { portNumber, serveStatic } from "../static-server";

/** A browser keeps the user's programs for each port apart, so the default never changes by itself. */
const DEFAULT_PORT = 8128;

async function run({ port }: { port: number }): Promise<void> {
  const { url } = await serveStatic({ port, resources: playgroundSite() });
  console.log(`Serving the playground at ${url} until Ctrl-C`);
}

export function register(program: Command): void {
  program
    .command("play")
    .description("serve the playground, on this machine only: an editor, simulated glass and upload to a Pico")
    .option("-p, --port <number>", "0 takes any free port", portNumber, DEFAULT_PORT)
    .action(run);
}
