#!/usr/bin/env node
// Starts the built command. npm leaves the build out when it packs or installs from git with scripts turned off.
import { existsSync } from "node:fs";

const main = new URL("../../dist/host/cli/main.js", import.meta.url);
if (existsSync(main)) {
  await import(main);
} else {
  console.error(
    'lcm: the package is not built; in a clone, run "npm ci && npm run package" and install the file that it writes',
  );
  process.exitCode = 2;
}
