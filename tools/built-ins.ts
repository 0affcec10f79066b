/** Asks the firmware images what is built in, and writes host/bundler/rules/surveyed.ts. Run it on Node 20. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { type Runtime, runtimes } from "../boards";
import type { Survey } from "../host/bundler/rules/missing";
import { Simulation } from "../host/sim";

const TYPED_ARRAYS = "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64"
  .split(" ")
  .map((type) => `${type}Array`);
/** Beyond the language, what a program written for Node may expect. */
const HOST_GLOBALS =
  `AbortController Buffer Iterator TextDecoder TextEncoder URL URLSearchParams atob btoa clearImmediate
  fetch performance queueMicrotask setImmediate structuredClone`.split(/\s+/);
const HOST_MEMBERS = {
  console: "assert count debug dir error info log table time timeEnd trace warn".split(" "),
  process: "argv env exit hrtime memoryUsage nextTick stdout uptime".split(" "),
};
/** Newer than Node 20. */
const NEWER = { Array: ["fromAsync"], Object: ["groupBy"], Promise: ["withResolvers"] };
/** A value of each type, in code that both runtimes can run. */
const INSTANCES = {
  Object: "({})",
  Array: "[]",
  String: '""',
  Number: "(1)",
  Function: "(function () {})",
  RegExp: "/a/",
  Date: "new Date()",
  Promise: "Promise.resolve()",
  Uint8Array: "new Uint8Array(1)",
  ArrayBuffer: "new ArrayBuffer(1)",
  DataView: "new DataView(new ArrayBuffer(1))",
};
const OWNERS = [...Object.keys(INSTANCES), "Math", "JSON", "Error", "Symbol", "Reflect", ...TYPED_ARRAYS];
/** Every function has these, and the rest are legacy. */
const UNSURVEYED =
  /^(length|name|prototype|constructor|arguments|caller|__.*|\$.*|input|last(Match|Paren)|(left|right)Context|anchor|big|blink|bold|fixed|font.*|italics|link|small|strike|su[bp]|compile|[gs]etYear)$/;
const MODULES = { kaluma: "process.builtin_modules", espruino: 'process.env.MODULES.split(",")' };

/** The names of an object and of its prototypes, up to those that all objects or functions share. */
function namesInNode(code: string): string[] {
  return runInNewContext(`var names = [], value = ${code};
    do names.push(...Object.getOwnPropertyNames(value));
    while ((value = Object.getPrototypeOf(value)) && value !== Object.prototype && value !== Function.prototype);
    names`);
}

export function survey(board: Simulation): Survey {
  const ask = <Value>(code: string): Value => board.evaluate<Value>(code);
  const lacking = (value: string, names: readonly string[]): string =>
    ask<string[]>(
      `${JSON.stringify([...new Set(names)].filter((name) => !UNSURVEYED.test(name)))}
        .filter(function (name) { try { return ${value}[name] === undefined; } catch (error) { return true; } })`,
    )
      .sort()
      .join(" ");
  const table = (entries: [string, string][]): Record<string, string> =>
    Object.fromEntries(entries.filter(([, names]) => names));

  const standard = [...namesInNode("globalThis"), ...HOST_GLOBALS].filter(
    (name) => !/^(undefined|names|value|constructor)$/.test(name),
  );
  const has = (name: string): boolean => ask(`typeof ${name}`) !== "undefined";
  const own = ask<string[]>("Object.getOwnPropertyNames(global)").filter((name) =>
    /^(?!(arguments|undefined)$)[A-Za-z]\w*$/.test(name),
  );
  const candidates = [...new Set([...own, ...standard])].sort();
  const globals = candidates.filter(has);
  const statics: Record<string, string[]> = { ...HOST_MEMBERS };
  for (const owner of OWNERS.filter((name) => globals.includes(name)))
    statics[owner] = [...namesInNode(owner), ...(NEWER[owner as keyof typeof NEWER] ?? [])];
  return {
    version: ask("process.version"),
    modules: ask<string[]>(MODULES[board.runtime]).sort().join(" "),
    globals: globals.join(" "),
    lackingGlobals: candidates.filter((name) => !globals.includes(name)).join(" "),
    lackingStatics: table(Object.entries(statics).map(([owner, names]) => [owner, lacking(owner, names)])),
    lackingMembers: table(
      Object.entries(INSTANCES).map(([type, value]) => [type, lacking(value, namesInNode(`${type}.prototype`))]),
    ),
  };
}

function surveyImage(runtime: Runtime): Survey {
  const variable = `LCM_${runtime.toUpperCase()}_UF2`;
  const path = process.env[variable];
  if (!path) throw new Error(`set ${variable} to the firmware's image`);
  return survey(new Simulation({ runtime, firmware: { image: readFileSync(path) } }));
}

if (require.main === module) {
  const surveys = Object.fromEntries(runtimes.map((runtime) => [runtime, surveyImage(runtime)]));
  const wrapped = JSON.stringify(surveys, null, 2).replace(/"([^"\n]{80,})"/g, (_string, names: string) =>
    ["`", names.replace(/(.{60,88}) /g, "$1\n      "), "`"].join(""),
  );
  writeFileSync(
    join(__dirname, "../host/bundler/rules/surveyed.ts"),
    `/** What the firmware images answered. tools/built-ins.ts writes this file. */\nexport const SURVEYED = ${wrapped};\n`,
  );
}
