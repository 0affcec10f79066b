/** Minifies device code, and fails the build where the runtime could not run it. */
import { readFileSync } from "node:fs";
import { transform } from "@babel/standalone";
import type { Plugin } from "rollup";
import { minify, type MinifyOptions } from "terser";
import type { Runtime } from "../../boards";
import { checkDialect } from "../../host/bundler/dialect";
import { withSignsApart } from "../../host/bundler/signs";
import { INTERNED_NAMES, INTERNED_VARIABLES } from "../../host/common/interned-names";
import { cached } from "./cache";
import { internalProperties } from "./typescript";

/** Without x and y, which the runtimes' own objects have. */
const LETTERS = "abcdefghijklmnopqrstuvwzABCDEFGHIJKLMNOPQRSTUVWXYZ_$";
/** Built-ins that get a short name where a bundle uses them often. */
const ALIASED = /(?<![.\w"])(Uint8Array|digitalWrite|Object\.assign)\b/g;
const OFTEN = 3;
const AROUND_BODY = { before: "(function(){", after: "})" };

const tables: Partial<Record<Runtime, Record<string, string>>> = {};

const inLetters = (index: number): string =>
  (index < LETTERS.length ? "" : LETTERS[Math.floor(index / LETTERS.length)]) + LETTERS[index % LETTERS.length];

/** The cheapest names come first. */
const nthName = (runtime: Runtime, index: number): string =>
  runtime === "kaluma" ? (INTERNED_NAMES[index] ?? inLetters(index)) : inLetters(index);

/** All bundles of a runtime share one table, so that a release's extras find what they leave for each other. */
function shortNames(runtime: Runtime): Record<string, string> {
  return (tables[runtime] ??= Object.fromEntries(
    internalProperties(runtime).map((name, index) => [`$${name}`, nthName(runtime, index)]),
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

/**
 * `var` is shorter and lets terser inline more, and both interpreters run it faster. On Kaluma an arrow function takes more
 * heap than a plain one, and may be misread once another tool has minified it (host/bundler/rules/arrows.ts).
 */
function inOlderSyntax(source: string, runtime: Runtime): string {
  const forKaluma = ["transform-arrow-functions", "transform-shorthand-properties"];
  return transform(source, {
    sourceType: "script",
    parserOpts: { allowReturnOutsideFunction: true },
    plugins: ["transform-block-scoping", ...(runtime === "kaluma" ? forKaluma : [])],
  }).code!;
}

const commonOptions = (runtime: Runtime): MinifyOptions => ({
  ecma: runtime === "kaluma" ? 2019 : 5,
  parse: { bare_returns: true },
  format: { ascii_only: true, wrap_func_args: false },
});

async function compress(source: string, runtime: Runtime): Promise<string> {
  const { code = "" } = await minify(inOlderSyntax(runtime === "kaluma" ? withAliases(source) : source, runtime), {
    ...commonOptions(runtime),
    toplevel: true,
    // Functions keep their own scopes and their order: Espruino hoists nothing, and searches a scope name by name.
    // A function that moved to its only call would also keep the caller's variables alive.
    compress: {
      passes: 3,
      pure_getters: true,
      keep_fargs: false,
      ...(runtime === "espruino" && { inline: 1, hoist_props: false, reduce_funcs: false }),
    },
  });
  return code;
}

async function shortenMembers(source: string, runtime: Runtime, props: Record<string, string>): Promise<string> {
  const names = Object.keys(props).map((name) => name.slice(1));
  const { code = "" } = await minify(source, {
    ...commonOptions(runtime),
    compress: false,
    nameCache: { props: { props: { ...props } } },
    mangle: {
      ...(runtime === "kaluma" && {
        toplevel: true,
        nth_identifier: { get: (index: number) => INTERNED_VARIABLES[index] },
      }),
      properties: { builtins: true, regex: new RegExp(`^(${names.join("|")})$`) },
    },
  });
  return code;
}

/** A change to this file outdates the cache. */
const OWN_TEXT = readFileSync(__filename, "utf8");

/** Takes a script or the body of a function. `name` is for messages. */
export async function minifyBody(source: string, runtime: Runtime, name: string): Promise<string> {
  const compressed = await cached([OWN_TEXT, runtime, source], () => compress(source, runtime));
  const words = new Set(compressed.match(/\w+/g));
  const props = Object.fromEntries(Object.entries(shortNames(runtime)).filter(([key]) => words.has(key.slice(1))));
  const code = await cached([OWN_TEXT, runtime, compressed, props, INTERNED_VARIABLES], () =>
    shortenMembers(compressed, runtime, props),
  );
  const whole = AROUND_BODY.before + code + AROUND_BODY.after;
  const script = runtime === "espruino" ? withSignsApart(whole) : whole;
  const problems = checkDialect(script, runtime);
  if (problems.length) throw new Error(`${name}: ${problems.join("; ")}`);
  return script.slice(AROUND_BODY.before.length, -AROUND_BODY.after.length);
}

export const minified = (runtime: Runtime): Plugin => ({
  name: "minified",
  renderChunk: (source, chunk) => minifyBody(source, runtime, chunk.fileName),
});
