/** Sends programs as the Espruino Web IDE does, with the plugins of the `espruino` package. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { IDE_HEADERS, moduleSite } from "../../host/cli/module-site";
import { serveStatic } from "../../host/cli/static-server";
import { project, run } from "../bundler/project";
import { isInstalled } from "./ports";

export const TO_FLASH = { SAVE_ON_SEND: 1 };

export const describeWithPlugins = (title, body) =>
  (isInstalled("espruino") ? describe : describe.skip)(`${title} (needs the espruino package)`, body);

/**
 * `jobsFor` gets the address of `lcm serve`, and gives jobs by name: `code`, and optionally the IDE's `config`, files for
 * `storage` and the board's `version`. Each result has the `script` that the IDE made, with its tokens decoded again,
 * what it `typed`, and its `notices`.
 */
export async function prepare(jobsFor, cwd = project()) {
  const server = await serveStatic({ port: 0, resources: moduleSite(), headers: IDE_HEADERS });
  const jobs = jobsFor(server.url);
  const file = join(project({ "jobs.json": JSON.stringify(Object.values(jobs)) }), "jobs.json");
  const { stdout, stderr } = await run(process.execPath, [join(__dirname, "ide-plugins.js"), file], { cwd }).finally(
    server.close,
  );
  assert.equal(stderr, "");
  const results = JSON.parse(stdout);
  return Object.fromEntries(Object.keys(jobs).map((name, index) => [name, results[index]]));
}

/** A line at a time, as the IDE pauses after the long ones. */
export function type(simulation, text) {
  for (const line of text.split(/(?<=\n)/)) {
    simulation.console.write(Buffer.from(line, "latin1"));
    simulation.run();
  }
}
