/** Finds the package's built files, from the source tree and from `dist/host/` alike. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../common/errors";
import type { ReadBuilt } from "./library";
import { withAllSizes } from "./sizes";
import type { Runtime } from "./syntax";

const above = dirname(dirname(__dirname));
export const DIST = existsSync(join(above, "package.json")) ? join(above, "dist") : above;

export function builtReader(runtime: Runtime): ReadBuilt {
  return withAllSizes((path) => {
    const file = join(DIST, runtime, path);
    return existsSync(file) ? readFileSync(file, "utf8") : undefined;
  });
}

/** The names of the built modules and extras, which are the same for both runtimes. */
export function builtNames(): string[] {
  const folder = join(DIST, "kaluma");
  if (!existsSync(folder)) throw new InputError('the package is not built; run "npm run build"');
  return readdirSync(folder).flatMap((file) => /^([\w-]+)\.js$/.exec(file)?.[1] ?? []);
}
