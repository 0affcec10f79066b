/** The rollup plugin that writes dist/types. */
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "rollup";
import { catalogue } from "../../modules/catalogue";
import { entryFile } from "./device-source";
import { DIST, extraNames, MODULES, ROOT } from "./paths";
import { declare } from "./typescript";
import { bareNames, moduleTypes, refusals } from "./user-types";

export function declarations(): Plugin {
  return {
    name: "declarations",
    writeBundle() {
      cpSync(join(MODULES, "types"), join(DIST, "types"), { recursive: true });
      writeFileSync(join(DIST, "types", "refusals.d.ts"), refusals());
      for (const module of catalogue) {
        const declared = declare(entryFile(module)).replaceAll('"./types/', '"./');
        writeFileSync(join(DIST, "types", `${module.name}.d.ts`), moduleTypes(declared, module));
      }
      const globals = join(DIST, "types", "globals");
      cpSync(join(ROOT, "types"), globals, { recursive: true });
      writeFileSync(join(globals, "names.d.ts"), bareNames([...catalogue.map(({ name }) => name), ...extraNames()]));
    },
  };
}
