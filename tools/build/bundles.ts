/** Everything that rollup builds. */
import { join } from "node:path";
import type { Plugin, RollupOptions } from "rollup";
import { type Runtime, runtimes } from "../../boards";
import { withoutFlashMarks } from "../../host/bundler/flash-text";
import { catalogue } from "../../modules/catalogue";
import { declarations } from "./declarations";
import { deviceSource, ENTRY } from "./device-source";
import { withGuard } from "./guard";
import { minified } from "./minify";
import { partsBuild } from "./parts";
import { DIST, extraEntry, extraNames } from "./paths";

/** One module in one whole file, for tools that know nothing of parts. */
function standaloneBuild(runtime: Runtime, name: string, entry: string): RollupOptions {
  const plainText: Plugin = { name: "plain-text", renderChunk: withoutFlashMarks };
  const guard: Plugin = { name: "guard", renderChunk: (code) => withGuard(code, runtime) };
  return {
    input: { [name]: entry },
    plugins: [deviceSource(runtime), plainText, minified(runtime), guard],
    treeshake: { moduleSideEffects: false },
    output: {
      dir: join(DIST, runtime),
      format: "cjs",
      strict: false,
      esModule: false,
      generatedCode: { constBindings: true },
    },
    onwarn: (warning) => {
      throw new Error(warning.message);
    },
  };
}

/** `only` is a pattern for "runtime/name" and "runtime/parts", for a quick build of a few files. */
export function bundles(only = ""): RollupOptions[] {
  const entries = Object.fromEntries([
    ...catalogue.map(({ name }) => [name, ENTRY + name]),
    ...extraNames().map((name) => [name, extraEntry(name)]),
  ]);
  return runtimes.flatMap((runtime) => {
    const isWanted = (name: string): boolean => new RegExp(only).test(`${runtime}/${name}`);
    return [
      ...(isWanted("parts") ? [partsBuild(runtime, entries, declarations())] : []),
      ...Object.keys(entries)
        .filter(isWanted)
        .map((name) => standaloneBuild(runtime, name, entries[name])),
    ];
  });
}
