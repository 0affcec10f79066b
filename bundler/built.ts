/** Finds the package's built files, from the source tree and from `dist/host/` alike. */
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { ReadBuilt } from "./library";
import type { Runtime } from "./syntax";

const above = dirname(__dirname);
export const DIST = basename(above) === "host" && !existsSync(join(above, "package.json")) ? dirname(above) : join(above, "dist");

export function builtReader(runtime: Runtime): ReadBuilt {
  return (path) => {
    const file = join(DIST, runtime, path);
    return existsSync(file) ? readFileSync(file, "utf8") : undefined;
  };
}
