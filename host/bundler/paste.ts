/** Files for the Kaluma Web IDE, which sends one buffer and whose `require` knows only built-in modules. */

/** Pasted above a program, it adds one name to `require` and passes every other name on. It declares no global. */
export function pasteFile(name: string, code: string): string {
  const id = JSON.stringify(name);
  return (
    `// gifar-lcm: paste this above a Kaluma program, which can then require(${id}).\n` +
    `;require=(function(next,load,module){return function(id){if(id!==${id}&&id!=="gifar-lcm/"+${id})return next(id);` +
    `if(load){module={exports:{}};load(module,module.exports);load=null}return module.exports}})` +
    `(require,function(module,exports){${code.trimEnd()}\n});\n`
  );
}
