/** `lcm serve`: offers the modules to the Web IDEs. */
import type { Command } from "commander";
import { portNumber, serveStatic } from "../static-server";

const DEFAULT_PORT = 8192;

async function run({ port }: { port: number }): Promise<void> {
  const { IDE_HEADERS, moduleSite } = await import("../module-site.js");
  const { url } = await serveStatic({ port, resources: moduleSite(), headers: IDE_HEADERS });
  console.log(`Serving the modules at ${url} until Ctrl-C`);
  console.log(`In the Espruino Web IDE: require("${url}gfg192065b.min.js")`);
}

export function register(program: Command): void {
  program
    .command("serve")
    .description("offer the modules to the Espruino and Kaluma Web IDEs, on this machine only")
    .option("-p, --port <number>", "0 takes any free port", portNumber, DEFAULT_PORT)
    .action(run);
}
