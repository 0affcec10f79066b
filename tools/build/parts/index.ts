/** The build of dist/RUNTIME/parts.json, from which the bundler takes all that it links. */
import { join } from "node:path";
import { type OutputChunk, type Plugin, rollup, type RollupOptions } from "rollup";
import type { Runtime } from "../../../boards";
import { type BuiltParts, PARTS_FILE } from "../../../host/bundler/parts";
import { deviceSource } from "../device-source";
import { minifyBody } from "../minify";
import { DIST, MODULES } from "../paths";
import { hasTag } from "../typescript";
import { bodyOf } from "./body";
import { FACADE, facadeOf } from "./facade";
import { withSentencesInFlash } from "./sentences";
import { type Split, split } from "./split";
import { holdsState } from "./state";

/** Kaluma's loader, as an expression for a function of an archive's id. */
async function buildLoader(): Promise<string> {
  const build = await rollup({ input: join(MODULES, "hal/loader"), plugins: [deviceSource("kaluma")] });
  const [{ code }] = (await build.generate({})).output;
  const body = await minifyBody(code.replace(/^export .*/m, "return openArchive;"), "kaluma", "the loader");
  return `function(){${body}}()`;
}

function isSeldom({ name, moduleIds }: OutputChunk, code: string): boolean {
  const isTagged = moduleIds.some((id) => hasTag(id, "@seldom"));
  if (isTagged && holdsState(code)) throw new Error(`${name} holds state, so it cannot be forgotten`);
  return isTagged;
}

/** `entries` has the id of each module's entry file. */
export function partsBuild(runtime: Runtime, entries: Record<string, string>, ...more: Plugin[]): RollupOptions {
  let plan: Split;
  const laidOut = runtime === "kaluma" ? withSentencesInFlash : (code: string) => code;
  const parts: Plugin = {
    name: "parts",
    resolveId: (source) => (source.startsWith(FACADE) ? source : undefined),
    load: (id) => (id.startsWith(FACADE) ? facadeOf(entries[id.slice(FACADE.length)]) : undefined),
    async buildEnd(error) {
      if (!error) plan = await split(this, runtime);
    },
    async generateBundle(_options, bundle) {
      const chunks = { ...bundle } as Record<string, OutputChunk>;
      const built: BuiltParts = { loader: runtime === "kaluma" ? await buildLoader() : "", modules: {}, parts: {} };
      for (const chunk of Object.values(chunks)) {
        const code = await minifyBody(bodyOf(chunk, chunks, plan, runtime), runtime, chunk.name);
        if (chunk.isEntry) built.modules[chunk.facadeModuleId!.slice(FACADE.length)] = code;
        else
          built.parts[chunk.name] = {
            isStartUp: plan.isStartUp(chunk.name),
            isHelper: !plan.isDeferred(chunk.name) && !holdsState(code),
            isSeldom: runtime === "kaluma" && isSeldom(chunk, code),
            code: laidOut(code),
          };
        delete bundle[chunk.fileName];
      }
      this.emitFile({ type: "asset", fileName: PARTS_FILE, source: JSON.stringify(built, null, 1) });
    },
  };
  return {
    input: Object.keys(entries).map((name) => FACADE + name),
    plugins: [parts, deviceSource(runtime, { copiesData: true }), ...more],
    treeshake: { moduleSideEffects: false },
    preserveEntrySignatures: "strict",
    output: {
      dir: join(DIST, runtime),
      format: "es",
      entryFileNames: "[hash].js",
      chunkFileNames: "[hash].js",
      sanitizeFileName: false,
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      manualChunks: (id) => plan.partOf(id),
      onlyExplicitManualChunks: true,
    },
    onwarn: ({ code, message }) => {
      if (code !== "EMPTY_BUNDLE" && code !== "CIRCULAR_CHUNK") throw new Error(message);
    },
  };
}
