/** Bundles programs on disk. */
import { realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { readText } from "../common/files";
import { builtParts } from "./built";
import {
  link,
  type Bundle,
  type BundleOptions,
  type Host,
  type Runtime,
  type SourceFile,
  type Translator,
} from "./link";

export type { Bundle, BundleOptions, Place, Runtime } from "./link";

const SOURCE_LIMIT_MB = 4;
const ENDINGS = ["", ".js", ".ts", ".mjs", ".cjs", ".mts", ".cts", ".json", "/index.js", "/index.ts"];

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** TypeScript imports `./a.ts` as `./a.js`. */
function findLocal(path: string): string | undefined {
  return [...ENDINGS.map((ending) => path + ending), path.replace(/\.([cm]?)js$/, ".$1ts")].find(isFile);
}

function findInstalled(specifier: string, from: string): string | undefined {
  try {
    const path = createRequire(from).resolve(specifier);
    return isAbsolute(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

function diskHost(entry: SourceFile, runtime: Runtime): Host {
  const real = (path: string): string => (isFile(path) ? realpathSync(path) : resolve(path));
  const entryPath = real(entry.name);
  const files = new Map([[entryPath, entry]]);
  return {
    built: builtParts(runtime),
    translator: () => (createRequire(__filename)("./babel") as { translator: Translator }).translator,
    findFile(specifier, from) {
      const found =
        specifier.startsWith(".") || isAbsolute(specifier)
          ? findLocal(resolve(dirname(real(from.name)), specifier))
          : // The Espruino Web IDE keeps a project's modules in this folder.
            (findLocal(join(dirname(entryPath), "modules", specifier)) ?? findInstalled(specifier, real(from.name)));
      if (!found) return undefined;
      const path = real(found);
      if (!files.has(path)) {
        const name = isAbsolute(entry.name) ? path : relative(".", path);
        files.set(path, { name, text: statSync(path).size ? readText(name, SOURCE_LIMIT_MB) : "" });
      }
      return files.get(path);
    },
  };
}

/** `name` appears in messages, says whether the source is TypeScript, and is where its relative requests start. */
export function bundleSource(source: string, runtime: Runtime, name = "program.js", options?: BundleOptions): Bundle {
  const entry = { name, text: source };
  return link(entry, runtime, diskHost(entry, runtime), options);
}

export function bundleFile(path: string, runtime: Runtime, options?: BundleOptions): Bundle {
  return bundleSource(readText(path, SOURCE_LIMIT_MB), runtime, path, options);
}
