/** Writes the static site. Every URL in it is relative. */
import { copyFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { readBuiltFiles, readLibrary } from "./contents";
import { readDisplayMembers } from "./display-members";
import { licenceText } from "./licences";

const ROOT = resolve(__dirname, "../../..");
const BABEL = "node_modules/@babel/standalone/babel.min.js";

/** It needs the built modules in `dist/`. */
export async function buildSite(folder: string): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: {
      page: "host/playground/page/main.ts",
      worker: "host/playground/worker/main.ts",
      style: "host/playground/site/style.css",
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
      DISPLAY_MEMBERS: JSON.stringify(readDisplayMembers(join(ROOT, "modules/types"))),
      BUILT_FILES: JSON.stringify(readBuiltFiles(join(ROOT, "dist"))),
    },
  });
  copyFileSync(join(ROOT, BABEL), join(folder, "babel.js"));
  writeFileSync(join(folder, "licences.txt"), licenceText(ROOT, [...Object.keys(metafile.inputs), BABEL]));
}
