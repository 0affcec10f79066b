/** Files for the Kaluma Web IDE, which sends one buffer and whose `require` knows only built-in modules. */
import { createHash } from "node:crypto";
import { writeArchive } from "../../host/bundler/archive";
import { resumeLint, skipLint } from "../../host/bundler/lint-marks";
import { type BuiltParts, LOAD_PART, partCall, selectParts } from "../../host/bundler/parts";
import { builtInsOf, guardFor } from "./guard";

const GUARD = "guard";
const BUILT_INS = `${LOAD_PART}.builtIns`;

/**
 * An expression for the loader of one pasted file. The files of one build share the loader's code and the parts that are
 * kept, for which each request gives the part's number in the build. Kaluma stores equal strings once, but compiles equal
 * functions again, so the code comes as a string.
 */
function sharingLoader(built: BuiltParts, archiveId: number): string {
  const build = createHash("sha256").update(JSON.stringify(built)).digest("hex").slice(0, 8);
  const code = `return ${built.loader}`;
  const shared = `(global.__gifar=global.__gifar||{})["parts ${build}"]`;
  return `(${shared}||(${shared}=Function(${JSON.stringify(`"use strict";${code}`)})()))(${archiveId})`;
}

/** Pasted above a program, it adds one name to `require` and passes every other name on. It declares no global. */
export function pasteFile(name: string, built: BuiltParts): string {
  const { modules, parts } = selectParts([name], built);
  const builtIns = new Set<string>();
  // Parts are compiled later, when the program may have taken a built-in's name. So they take the guard's copies.
  for (const [key, part] of parts) {
    const used = builtInsOf(`(function(){${part.code}})`, "kaluma");
    used.forEach((each) => builtIns.add(each));
    if (used.length) parts.set(key, { ...part, code: `var{${used.join()}}=${BUILT_INS};${part.code}` });
  }
  const names = [...builtIns];
  parts.set(GUARD, { isStartUp: true, code: `${guardFor(names, "kaluma")}return{${names.join()}}` });
  const start = `${BUILT_INS}=${partCall(GUARD)};${modules.get(name)}`;
  const numbers = Object.keys(built.parts);
  // A start-up part is never among the loaded ones, so any key serves that no other part has.
  const numberOf = (part: string): string =>
    `,${1 + (parts.get(part)!.isStartUp ? numbers.length : numbers.indexOf(part))}`;
  const { comment, id, scripts } = writeArchive(parts, [start], numberOf);
  const quoted = JSON.stringify(name);
  return (
    `${skipLint(`gifar-lcm: paste all of this above a Kaluma program, which can then require(${quoted}).`)}\n${comment}\n` +
    `;require=(function(next,load,module){return function(id){if(id!==${quoted}&&id!=="gifar-lcm/"+${quoted})return next(id);` +
    `if(load){module={};load(module);load=null}return module.exports}})` +
    `(require,function(module){var ${LOAD_PART}=${sharingLoader(built, id)};${scripts[0]}});\n${resumeLint()}\n`
  );
}
