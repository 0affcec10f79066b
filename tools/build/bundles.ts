/** Everything that rollup builds. */
import { join } from "node:path";
import type { OutputOptions, Plugin, RollupOptions } from "rollup";
import { type Runtime, runtimes } from "../../boards";
import { withGuard } from "../../host/bundler/guard";
import { catalogue } from "../../modules/catalogue";
import { declarations } from "./declarations";
import { deviceSource, ENTRY } from "./device-source";
import { LINKABLE, linkable } from "./linkable";
import { minified } from "./minify";
import { DIST, extraEntry, extraNames } from "./paths";
import { steadyArrows } from "./steady-arrows";

const COMMONJS: OutputOptions = {
  format: "cjs",
  strict: false,
  esModule: false,
  hoistTransitiveImports: false,
  chunkFileNames: "part-[name].js",
  generatedCode: { constBindings: true },
};

function runtimeBundles(runtime: Runtime, isWanted: (name: string) => boolean): RollupOptions[] {
  const guard: Plugin = { name: "guard", renderChunk: (code) => withGuard(code, runtime) };
  const standalone = runtime === "kaluma" ? [steadyArrows, guard] : [guard];
  const bundle = (input: Record<string, string>, folder: string, ...more: Plugin[]): RollupOptions => ({
    input,
    plugins: [...more, deviceSource(runtime), minified(runtime), !folder && standalone],
    output: { ...COMMONJS, dir: join(DIST, runtime, folder) },
    onwarn: (warning) => {
      throw new Error(warning.message);
    },
  });
  const displays = catalogue.map(({ name }) => [name, ENTRY + name] as const);
  const extras = extraNames().map((name) => [name, extraEntry(name)] as const);
  return [
    ...[...displays, ...extras]
      .filter(([name]) => isWanted(name))
      .map(([name, input]) => bundle({ [name]: input }, "")),
    ...(isWanted("parts") ? [bundle(Object.fromEntries(displays), "parts", declarations())] : []),
    // Programs get their extras from here, so it is rebuilt with any of them.
    ...(["extras", ...extraNames()].some(isWanted) ? [bundle({ extras: LINKABLE }, "parts", linkable())] : []),
  ];
}

/** `only` is a pattern for "runtime/name", for a quick build of a few bundles. */
export function bundles(only = ""): RollupOptions[] {
  return runtimes.flatMap((runtime) => runtimeBundles(runtime, (name) => new RegExp(only).test(`${runtime}/${name}`)));
}
