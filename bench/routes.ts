/** The ways in which a program reaches a board, each as the text that the board gets. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Runtime } from "../boards";
import { bundleFile } from "../host/bundler";
import { DIST, standaloneFile } from "../host/bundler/built";
import type { Program } from "../host/sim";
import { findModule } from "../modules/catalogue";

export interface Route {
  readonly name: string;
  readonly runtime: Runtime;
  readonly ram?: boolean;
  /** Gives nothing where the route cannot take the program. */
  prepare(file: string): Program | undefined;
}

const bundle = (runtime: Runtime): Route["prepare"] => {
  return (file) => bundleFile(file, runtime);
};

/** A program of one file, under a text for each module that it requires. */
function under(textOf: (module: string) => string): Route["prepare"] {
  return (file) => {
    const source = readFileSync(file, "utf8");
    const modules = [...new Set(Array.from(source.matchAll(/require\("([^"]+)"\)/g), ([, name]) => name))];
    if (file.endsWith(".ts") || modules.some((name) => name.startsWith("."))) return undefined;
    return { code: modules.map(textOf).join("\n") + source, modules: modules.filter(findModule) };
  };
}

const pasteFile = (name: string): string => readFileSync(join(DIST, "kaluma/paste", `${name}.js`), "utf8");

/** What `kaluma bundle` makes of a module, in effect. */
const commonJs = (name: string): string =>
  `require=((next,module)=>{((module,exports)=>{${standaloneFile(name, "kaluma")}\n})(module,module.exports);` +
  `return id=>id=="${name}"?module.exports:next(id)})(require,{exports:{}});`;

/** What the Espruino IDE makes of one. */
const cached = (name: string): string =>
  `Modules.addCached("${name}",function(){${standaloneFile(name, "espruino")}\n});`;

export const routes: readonly Route[] = [
  { name: "bundle", runtime: "kaluma", prepare: bundle("kaluma") },
  { name: "pasted files", runtime: "kaluma", prepare: under(pasteFile) },
  { name: "whole files", runtime: "kaluma", prepare: under(commonJs) },
  { name: "bundle", runtime: "espruino", prepare: bundle("espruino") },
  { name: "bundle in RAM", runtime: "espruino", ram: true, prepare: bundle("espruino") },
  { name: "whole files in RAM", runtime: "espruino", ram: true, prepare: under(cached) },
];
