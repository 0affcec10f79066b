/** The module loader that runs on the board. */

/** Bundled files call this in place of `require`, which keeps the runtimes' own tools from looking for them. */
export const LOAD = "__lcm";

/**
 * A module's function is dropped as it runs. Espruino holds a function as text, and copies out each function inside it,
 * so keeping it would hold the module twice.
 */
export const LOADER =
  `function ${LOAD}(i){var m=${LOAD}.m[i];if(typeof m=="function"){var f=m;m=${LOAD}.m[i]={exports:{}};` +
  `f.call(m.exports,m,m.exports)}return m.exports}${LOAD}.m={};`;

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
