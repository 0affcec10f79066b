/** The optional packages that uploads go through. */
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { InputError } from "../common/errors";

const load = createRequire(__filename);

export function loadPackage<Exports>(path: string): Exports {
  return load(path) as Exports;
}

/** The folder of a package: the user's project's own copy if it has one, else the copy installed with this package. */
export function findPackage(name: string): string {
  try {
    return dirname(load.resolve(`${name}/package.json`, { paths: [resolve(), __dirname] }));
  } catch {
    throw new InputError(
      `${name} is not installed; run "npm install --ignore-scripts ${name}", which needs no compiler`,
    );
  }
}
