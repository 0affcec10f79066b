/** The rollup plugin that minifies a bundle, and fails the build where the runtime could not run it. */
import { transform } from "@babel/standalone";
import type { Plugin } from "rollup";
import { minify } from "terser";
import type { Runtime } from "../../boards";
import { checkDialect } from "../../host/bundler/dialect";
import { internalProperties } from "./typescript";

/** Without x and y, which the runtimes' own objects have. */
const LETTERS = "abcdefghijklmnopqrstuvwzABCDEFGHIJKLMNOPQRSTUVWXYZ_$";
/** Built-ins that get a short name where a bundle uses them often. */
const ALIASED = /(?<![.\w"])(Uint8Array|digitalWrite|Object\.assign)\b/g;
const OFTEN = 3;

const tables: Partial<Record<Runtime, Record<string, string>>> = {};

/** All bundles of a runtime share one table, so that a release's extras find what they leave for each other. */
function shortNames(runtime: Runtime): Record<string, string> {
  const short = (index: number): string =>
    (index < LETTERS.length ? "" : LETTERS[Math.floor(index / LETTERS.length)]) + LETTERS[index % LETTERS.length];
  return (tables[runtime] ??= Object.fromEntries(
    internalProperties(runtime).map((name, index) => [`$${name}`, short(index)]),
  ));
}

function withAliases(source: string): string {
  const uses = source.match(ALIASED) ?? [];
  const often = [...new Set(uses)].filter((name) => uses.filter((use) => use === name).length > OFTEN);
  const declarations = often.map((name, index) => `var alias${index} = ${name};`).join("");
  return (
    declarations + source.replace(ALIASED, (name) => (often.includes(name) ? `alias${often.indexOf(name)}` : name))
  );
}

/** `var` is shorter and lets terser inline more. Both interpreters also run it faster. */
function withoutBlockScopes(source: string): string {
  return transform(source, { sourceType: "script", plugins: ["transform-block-scoping"] }).code!;
}

export function minified(runtime: Runtime): Plugin {
  return {
    name: "minified",
    async renderChunk(source, chunk) {
      const props = { ...shortNames(runtime) };
      const { code = "" } = await minify(withoutBlockScopes(runtime === "kaluma" ? withAliases(source) : source), {
        ecma: runtime === "kaluma" ? 2019 : 5,
        toplevel: true,
        nameCache: { props: { props } },
        // Functions keep their own scopes and their order: Espruino hoists nothing, and searches a scope name by name.
        // A function that moved to its only call would also keep the caller's variables alive.
        compress: {
          passes: 3,
          pure_getters: true,
          keep_fargs: false,
          ...(runtime === "espruino"
            ? { inline: 1, hoist_props: false, reduce_funcs: false }
            : { unsafe_arrows: true, unsafe_methods: true }),
        },
        mangle: {
          properties: {
            builtins: true,
            regex: new RegExp(
              `^(${Object.keys(props)
                .map((name) => name.slice(1))
                .join("|")})$`,
            ),
          },
        },
        format: { ascii_only: true, wrap_func_args: false },
      });
      const problems = checkDialect(code, runtime);
      if (problems.length) this.error(`${chunk.fileName}: ${problems.join("; ")}`);
      return code;
    },
  };
}
