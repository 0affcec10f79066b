/** What a bundle holds besides the user's files: the loaders, and the library's modules and parts. */
import { writeArchive } from "./archive";
import { bodyWithTextInFlash } from "./flash-text";
import { type BuiltParts, LOAD_PART, type Part, selectParts, withPartCalls } from "./parts";
import type { Runtime } from "./syntax";

/** Bundled files call this in place of `require`, which keeps the runtimes' own tools from looking for them. */
export const LOAD = "__lcm";

/**
 * A module's function is dropped once it has run. Espruino holds a function as text, and copies out each function inside
 * it, so keeping it would hold the module twice. One that throws runs again at the next request, as in Node.
 */
const MODULE_LOADER =
  `function ${LOAD}(i){var m=${LOAD}.m[i];if(typeof m=="function"){var f=m;m=${LOAD}.m[i]={exports:{}};` +
  `try{f.call(m.exports,m,m.exports)}catch(e){${LOAD}.m[i]=f;throw e}}return m.exports}${LOAD}.m={};`;

/**
 * Espruino needs no archive: it leaves a function in flash and reads it only when it runs. So a part is a function
 * in `p`, until its exports are kept in `k`. A start-up part is called where it lies, and stays a function.
 */
const ESPRUINO_LOADER =
  `function ${LOAD_PART}(n){return ${LOAD_PART}.k[n]||${LOAD_PART}.run(n)}${LOAD_PART}.p=[];${LOAD_PART}.k=[];` +
  `${LOAD_PART}.run=function(n){var e=this.p[n]();if(e){this.k[n]=e;delete this.p[n]}return e};`;

/** In characters. Each statement takes time and flash, but one that is sent to RAM is there twice while it runs. */
const LONG_STATEMENT = 3000;

/** Lines of a bundle. */
export interface Linked {
  /** The loaders, the parts and the library's modules. */
  readonly library: string[];
  /** The user's files. */
  readonly files: string[];
}

function linkForKaluma(modules: string[], parts: Map<string, Part>, files: string[], loader: string): Linked {
  const { comment, id, scripts, isEmpty } = writeArchive(parts, [...modules, ...files]);
  const head = isEmpty ? [] : [comment, `var ${LOAD_PART}=(${loader})(${id});`];
  return { library: [...head, ...scripts.slice(0, modules.length)], files: scripts.slice(modules.length) };
}

function linkForEspruino(modules: string[], parts: Map<string, Part>, files: string[]): Linked {
  const statements: string[][] = [];
  for (const { code } of parts.values()) {
    const part = `()=>{${bodyWithTextInFlash(code)}}`;
    const last = statements.at(-1);
    if (last && last.join().length + part.length < LONG_STATEMENT) last.push(part);
    else statements.push([part]);
  }
  const definitions = statements.map((functions) => `${LOAD_PART}.p.push(${functions.join()});`);
  const lines = [...(parts.size ? [ESPRUINO_LOADER] : []), ...definitions, ...modules];
  const callOf = (name: string): string => {
    const index = [...parts.keys()].indexOf(name);
    return parts.get(name)!.isStartUp ? `${LOAD_PART}.p[${index}]()` : `${LOAD_PART}(${index})`;
  };
  return { library: lines.map((line) => withPartCalls(line, callOf)), files };
}

/** Puts the named modules of the library beside the compiled files of a program. */
export function withLibrary(names: ReadonlySet<string>, files: string[], runtime: Runtime, built: BuiltParts): Linked {
  const { modules, parts } = selectParts(names, built, files);
  const definitions = [...modules].map(([name, code]) =>
    define(name, runtime === "espruino" ? bodyWithTextInFlash(code) : code),
  );
  if (names.size || files.length > 1) definitions.unshift(MODULE_LOADER);
  return runtime === "kaluma"
    ? linkForKaluma(definitions, parts, files, built.loader)
    : linkForEspruino(definitions, parts, files);
}

export function loadCall(id: string): string {
  return `${LOAD}(${quote(id)})`;
}

/** The first line of the code shares the first line of the definition. */
export function define(id: string, code: string): string {
  return `${LOAD}.m[${quote(id)}]=function(module,exports){${code}\n};`;
}

/** A string literal in printable ASCII that both runtimes read alike. */
function quote(id: string): string {
  return `"${id.replace(/[^ !#$&-[\]-~]/gu, (character) => encodeURIComponent(character))}"`;
}
