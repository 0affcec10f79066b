/** The rollup plugin for one script of all extras, from which the bundler takes what a program needs. */
import { basename } from "node:path";
import type { Plugin } from "rollup";
import { exportName } from "../../host/bundler/extras/declarations";
import { QUESTIONS } from "../../host/bundler/extras/fold";
import { METHOD_NAMES } from "../../host/bundler/prune";
import { extraEntry, extraNames } from "./paths";
import { extraMethods } from "./typescript";

export const LINKABLE = "\0linkable";
const QUESTION = new RegExp(`^const (${Object.keys(QUESTIONS).join("|")}) =`, "gm");

export function linkable(): Plugin {
  return {
    name: "linkable",
    resolveId: (source) => (source === LINKABLE ? source : undefined),
    /** Exports each extra as the value that `require` gives for its own bundle. */
    async load(id) {
      if (id !== LINKABLE) return undefined;
      const entries = extraNames().map(async (extra) => {
        const [name, path] = [exportName(extra), extraEntry(extra)];
        const keys = (await this.load({ id: path })).exports ?? [];
        const imports = keys.map((key) => `${key} as ${name}_${key}`);
        const members = keys.map((key) => `${key}: ${name}_${key}`);
        const value = keys.includes("default") ? `${name}_default` : `{ ${members.join()} }`;
        return `import { ${imports.join()} } from ${JSON.stringify(path)}; export const ${name} = ${value};`;
      });
      return (await Promise.all(entries)).join("\n");
    },
    generateBundle() {
      this.emitFile({ type: "asset", fileName: basename(METHOD_NAMES), source: JSON.stringify(extraMethods()) });
    },
    /** The calls of a question then name a global, which the minifier neither renames nor inlines. */
    renderChunk: (code) => code.replace(QUESTION, "exports.$1 ="),
  };
}
