/** Files for the Kaluma Web IDE, which sends one buffer and whose `require` knows only built-in modules. */
import { writeArchive } from "../../host/bundler/archive";
import { resumeLint, skipLint } from "../../host/bundler/lint-marks";
import { type BuiltParts, LOAD_PART, partCall, selectParts } from "../../host/bundler/parts";
import { builtInsOf, guardFor } from "./guard";

const GUARD = "guard";

/** Pasted above a program, it adds one name to `require` and passes every other name on. It declares no global. */
export function pasteFile(name: string, built: BuiltParts): string {
  const { modules, parts } = selectParts([name], built);
  const builtIns = builtInsOf([...parts.values()].map(({ code }) => `(function(){${code}});`).join(""), "kaluma");
  parts.set(GUARD, { isStartUp: true, code: `${guardFor(builtIns, "kaluma")}return{${builtIns.join()}}` });
  // Parts are compiled later, when the program may have taken a built-in's name. So they get the guard's copies.
  const start = `Object.assign(${LOAD_PART}.scope,${partCall(GUARD)});${modules.get(name)}`;
  const { comment, id, scripts } = writeArchive(parts, [start]);
  const quoted = JSON.stringify(name);
  return (
    `${skipLint(`gifar-lcm: paste all of this above a Kaluma program, which can then require(${quoted}).`)}\n${comment}\n` +
    `;require=(function(next,load,module){return function(id){if(id!==${quoted}&&id!=="gifar-lcm/"+${quoted})return next(id);` +
    `if(load){module={};load(module);load=null}return module.exports}})` +
    `(require,function(module){var ${LOAD_PART}=(${built.loader})(${id});${scripts[0]}});\n${resumeLint()}\n`
  );
}
