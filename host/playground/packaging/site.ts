/** Writes the static site. Every URL in it is relative. */
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { readBuiltFiles, readLibrary } from "./contents";
import { licenceText } from "./licences";
import { writeManual } from "./manual";
import { readReference } from "./reference";

const ROOT = resolve(__dirname, "../../..");
const BABEL = "node_modules/@babel/standalone/babel.min.js";

/** It needs the built modules in `dist/`. */
export async function buildSite(folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: {
      // In a folder, since `lcm serve` has the modules beside the page, and an IDE asks it for any name.
      "scripts/page": "host/playground/page/main.ts",
      "scripts/worker": "host/playground/worker/main.ts",
      style: "host/playground/site/style.css",
      manual: "host/playground/site/manual.css",
      index: "host/playground/site/index.html",
      icon: "host/playground/site/icon.svg",
    },
    outdir: folder,
    bundle: true,
    minify: true,
    // The simulated program sees the names of the fakes' classes and functions.
    keepNames: true,
    metafile: true,
    loader: { ".html": "copy", ".svg": "copy" },
    alias: { "@babel/standalone": "./host/playground/worker/lazy-babel.ts" },
    define: {
      LIBRARY: JSON.stringify(readLibrary(join(ROOT, "examples"))),
      REFERENCE: JSON.stringify(readReference(join(ROOT, "modules"))),
      BUILT_FILES: JSON.stringify(readBuiltFiles(join(ROOT, "dist"))),
    },
  });
  writeManual(ROOT, join(folder, "manual"));
  copyFileSync(join(ROOT, BABEL), join(folder, "scripts/babel.js"));
  writeFileSync(join(folder, "licences.txt"), licenceText(ROOT, [...Object.keys(metafile.inputs), BABEL]));
}
