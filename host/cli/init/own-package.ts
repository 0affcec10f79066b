/** This package as an archive that npm installs, so that a new project needs no registry for it. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { create } from "tar";
import { builtNames, DIST } from "../../bundler/built";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly files: readonly string[];
  readonly bin: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
}

const ROOT = dirname(DIST);
/** npm packs these whatever `files` says. */
const ALWAYS_PACKED = ["package.json", "README.md", "LICENSE"];

export const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")) as Manifest;

/** Not `npm pack`, which would try to build an installed copy again. */
export function packOwnPackage(): Promise<Buffer> {
  builtNames();
  const paths = [...ALWAYS_PACKED, ...Object.values(manifest.bin), ...manifest.files];
  const present = paths.filter((path) => existsSync(join(ROOT, path)));
  // Some installers link each file from a store, and npm unpacks no links.
  const linkCache = Object.assign(new Map(), { get: () => undefined });
  return create(
    { cwd: ROOT, prefix: "package", gzip: true, portable: true, follow: true, linkCache },
    present,
  ).concat();
}
