/**
 * The first step of each standalone or pasted module. Without the bundler, a program's own `E` or `getTime` would replace the
 * built-in. So the module takes its own copies as it loads, and names one that is gone already.
 */
import { BUILT_IN } from "../../host/bundler/rules/missing";
import { parseScript, type Runtime } from "../../host/bundler/syntax";

const UNGUARDED = /^(Function|Infinity|NaN|TypeError|eval|global|globalThis|require)$/;
/** A member by which to know each built-in that is no function. */
const KNOWN_BY: Readonly<Record<string, string>> = {
  E: "nativeCall",
  JSON: "parse",
  Reflect: "get",
  Math: "min",
  board: "uid",
  console: "log",
  process: "version",
  storage: "getItem",
};
/** Kaluma's constants. */
const VALUES: Readonly<Record<string, number>> = {
  LOW: 0,
  HIGH: 1,
  INPUT: 0,
  OUTPUT: 1,
  INPUT_PULLUP: 2,
  INPUT_PULLDOWN: 3,
  FALLING: 4,
  RISING: 8,
  CHANGE: 12,
};
/** Espruino's `global` would make a new `E`, whose events never come. */
const LOOK_UP: Readonly<Record<Runtime, string>> = { kaluma: "global[n]", espruino: 'new Function("return "+n)()' };

/** Only Kaluma's own native functions have no length. */
const IS_NATIVE: Readonly<Record<Runtime, string>> = {
  kaluma: '!v.hasOwnProperty("length")',
  espruino: 'v.toString().indexOf("[native code]")>0',
};
/** The language's own functions, for which any function passes. */
const STANDARD = /^([A-Z]|parse|is|(de|en)codeURI|(un)?escape)/;

function copyOf(name: string): string {
  const member = KNOWN_BY[name] ?? (STANDARD.test(name) ? "call" : undefined);
  return `${name}=${VALUES[name] ?? `builtIn("${name}"${member ? `,"${member}"` : ""})`}`;
}

/** The built-ins that a script uses and a program could hide. */
export function builtInsOf(code: string, runtime: Runtime): string[] {
  const used = [...parseScript(code, runtime).globals].flatMap((node) => (node.type === "Identifier" ? node.name : []));
  return [...new Set(used)].filter((name) => BUILT_IN[runtime].globals.has(name) && !UNGUARDED.test(name));
}

/** Declares a copy of each. */
export function guardFor(names: readonly string[], runtime: Runtime): string {
  const check =
    `function(n,k){var v=${LOOK_UP[runtime]},f=typeof v=="function";` +
    `if(k?(f||v&&typeof v=="object")&&v[k]:f&&${IS_NATIVE[runtime]})return v;` +
    `throw new TypeError("the program's own "+n+" hides a built-in that the display needs: rename it")}`;
  return `var ${[`builtIn=${check}`, ...names.map(copyOf)].join()};builtIn=0;`;
}

export function withGuard(code: string, runtime: Runtime): string {
  const names = builtInsOf(code, runtime);
  return names.length ? `${guardFor(names, runtime)}\n${code}` : code;
}
