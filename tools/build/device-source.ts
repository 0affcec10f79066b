/** The rollup plugin that turns device source into JavaScript for one runtime. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Plugin } from "rollup";
import type { Runtime } from "../../boards";
import { findModule, type Module } from "../../modules/catalogue";
import { assemblePio } from "../assemblers/pio";
import { assembleThumb } from "../assemblers/thumb";
import { bake } from "./baked";
import { describePanel, entryName } from "./panels";
import { MODULES } from "./paths";
import { packRoms } from "./roms";
import { compile } from "./typescript";

/** Before a catalogue entry's name: its entry file, and modules/panels.d.ts as that file sees it. */
export const ENTRY = "\0entry:";
const PANEL = "\0panel:";
const ROMS = join(MODULES, "text", "packed-roms.d.ts");
const BAKED = join(MODULES, "baked.d.ts");

const constants = (values: object): string =>
  Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
    .join("\n");

function translate(path: string): string {
  if (path === BAKED) return constants(bake());
  if (path === ROMS) return constants(packRoms());
  if (path.endsWith(".ts")) return compile(path);
  const text = readFileSync(path, "utf8");
  if (path.endsWith(".pio")) return `export default ${JSON.stringify(assemblePio(text, path))};`;
  const { code, globals } = assembleThumb(text, path);
  return constants({ CODE: code.toString("base64"), ...globals });
}

export const entryFile = (module: Module): string => join(MODULES, `${entryName(module)}.ts`);

const translated = new Map<string, string>();

export function deviceSource(runtime: Runtime): Plugin {
  return {
    name: "device-source",
    /** `./system` is `system.kaluma.ts` or `system.espruino.ts` where those exist. */
    resolveId(source, importer = "") {
      if (source.startsWith(ENTRY)) return source;
      if (source === "./panels" && importer.startsWith(ENTRY)) return PANEL + importer.slice(ENTRY.length);
      const base = resolve(importer.startsWith(ENTRY) ? MODULES : dirname(importer), source);
      const path = [`${base}.${runtime}.ts`, `${base}.ts`, `${base}.d.ts`, `${base}/index.ts`, base].find(existsSync);
      return path ?? this.error(`${importer}: cannot find ${source}`);
    },
    load(path) {
      if (path.startsWith(PANEL)) {
        const described = findModule(path.slice(PANEL.length))!;
        return constants({ [entryName(described).toUpperCase()]: describePanel(described, runtime) });
      }
      if (path.startsWith(ENTRY)) return compile(entryFile(findModule(path.slice(ENTRY.length))!));
      if (!translated.has(path)) translated.set(path, translate(path));
      return translated.get(path);
    },
  };
}
