/** `lcm serve`: prepares programs for the Web IDEs, and offers them the modules. */
import type { Command } from "commander";
import { portNumber, serveStatic } from "../static-server";

const DEFAULT_PORT = 8192;

async function run({ port }: { port: number }): Promise<void> {
  const { IDE_HEADERS, moduleSite } = await import("../module-site.js");
  const { url } = await serveStatic({ port, resources: moduleSite(), headers: IDE_HEADERS });
  console.log(`Serving at ${url} until Ctrl-C`);
  console.log('Open that page, choose a module, add extras and files, and press "Copy for IDE".');
  console.log(`The Espruino Web IDE can also fetch a module: require("${url}gfg192065b.min.js")`);
}

export function register(program: Command): void {
  program
    .command("serve")
    .description("serve a page that makes one text of a program for a Web IDE, and the modules, on this machine only")
    .option("-p, --port <number>", "0 takes any free port", portNumber, DEFAULT_PORT)
    .action(run);
}
