/** The rollup plugin that writes dist/types. */
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "rollup";
import { catalogue } from "../../modules/catalogue";
import { DIST, MODULES } from "./paths";

export function declarations(): Plugin {
  return {
    name: "declarations",
    writeBundle() {
      cpSync(join(MODULES, "types"), join(DIST, "types"), { recursive: true });
      for (const { name, title, glass } of catalogue) {
        const [display, options] =
          glass.kind === "character" ? ["CharacterDisplay", "Options"] : ["GraphicDisplay", "GraphicOptions"];
        const lines = [
          `import type { ${display}, ${options} } from "./display";`,
          `export type * from "./display";`,
          `/** Starts a ${title}. With \`ready\` it returns at once, and calls that when the panel is up. */`,
          `export function connect(options?: ${options}, ready?: (display: ${display}) => void): ${display};`,
          `export function connect(ready: (display: ${display}) => void): ${display};`,
        ];
        writeFileSync(join(DIST, "types", `${name}.d.ts`), `${lines.join("\n")}\n`);
      }
    },
  };
}
