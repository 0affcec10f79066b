/** Temporary folders, and the command line run from source. */
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

export const ROOT = resolve(__dirname, "../..");
export const LCM = ["--import", pathToFileURL(require.resolve("tsx")).href, join(ROOT, "host/cli/main.ts")];

let scratch;
process.on("exit", () => scratch && rmSync(scratch, { recursive: true, force: true }));

/** Writes the files into a new folder, and gives its path. */
export function project(files = {}) {
  scratch ??= realpathSync(mkdtempSync(join(tmpdir(), "lcm-routes-")));
  const folder = mkdtempSync(join(scratch, "p"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function run(command, args, options) {
  return new Promise((done) => {
    execFile(command, args, { maxBuffer: 2 ** 26, ...options }, (error, stdout, stderr) =>
      done({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

export const lcm = (cwd, ...args) => run(process.execPath, [...LCM, ...args], { cwd });
