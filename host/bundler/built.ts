/** Finds the package's built files, from the source tree and from `dist/host/` alike. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../common/errors";
import { builtAs, type BuiltParts, PARTS_FILE, resized } from "./parts";
import type { Runtime } from "./syntax";

const above = dirname(dirname(__dirname));
export const DIST = existsSync(join(above, "package.json")) ? join(above, "dist") : above;

const read: Partial<Record<Runtime, BuiltParts>> = {};

export function builtParts(runtime: Runtime): BuiltParts {
  const file = join(DIST, runtime, PARTS_FILE);
  if (!existsSync(file)) throw new InputError('the package is not built; run "npm run build"');
  return (read[runtime] ??= JSON.parse(readFileSync(file, "utf8")));
}

/** The names of the built modules and extras, which are the same for both runtimes. */
export function builtNames(): string[] {
  return Object.keys(builtParts("kaluma").modules).sort();
}

/** The text of a module in one whole file, for any size of glass. */
export function standaloneFile(name: string, runtime: Runtime): string {
  const source = builtAs(name, builtParts(runtime))!;
  const code = readFileSync(join(DIST, runtime, `${source}.js`), "utf8");
  return source === name ? code : resized(code, source, name);
}
