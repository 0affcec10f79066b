/** The rollup plugin that minifies a bundle, and fails the build where the runtime could not run it. */
import { transform } from "@babel/standalone";
import type { Plugin } from "rollup";
import { minify } from "terser";
import type { Runtime } from "../../boards";
import { checkDialect } from "../../bundler/dialect";
import { internalProperties } from "./typescript";

const LETTERS = "abcdefghijklmnopqrstuvwzABCDFGHIJKLMNOPQRSTUVWXYZ_$";

let names: Record<string, string> | undefined;

/** All bundles share one table, so that extras find a display's internals. */
function shortNames(): Record<string, string> {
  const short = (index: number): string => (index < LETTERS.length ? "" : LETTERS[Math.floor(index / LETTERS.length)].toUpperCase()) + LETTERS[index % LETTERS.length];
  return (names ??= Object.fromEntries(internalProperties().map((name, index) => [`$${name}`, short(index)])));
}

/** `var` is shorter and lets terser inline more. Both interpreters also run it faster. */
function withoutBlockScopes(source: string): string {
  return transform(source, { sourceType: "script", plugins: ["transform-block-scoping"] }).code!;
}

export function minified(runtime: Runtime): Plugin {
  return {
    name: "minified",
    async renderChunk(source, chunk) {
      const props = { ...shortNames() };
      const { code = "" } = await minify(withoutBlockScopes(source), {
        ecma: 5,
        toplevel: true,
        nameCache: { props: { props } },
        // Functions keep their own scopes and their order: Espruino hoists nothing, and searches a scope name by name.
        compress: { passes: 3, pure_getters: true, ...(runtime === "espruino" && { inline: 1, hoist_props: false }) },
        mangle: { properties: { builtins: true, regex: new RegExp(`^(${Object.keys(props).map((name) => name.slice(1)).join("|")})$`) } },
        format: { ascii_only: true, wrap_func_args: false },
      });
      const problems = checkDialect(code, runtime);
      if (problems.length) this.error(`${chunk.fileName}: ${problems.join("; ")}`);
      return code;
    },
  };
}
