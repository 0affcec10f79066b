/** The rollup plugin that turns device source into JavaScript for one runtime. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Plugin } from "rollup";
import type { Runtime } from "../../boards";
import { layOutFont } from "../../host/bundler/assets/fonts";
import { toSource } from "../../host/bundler/flash-text";
import { findModule, type Module } from "../../modules/catalogue";
import { assemblePio } from "../assemblers/pio";
import { assembleThumb } from "../assemblers/thumb";
import { bake } from "./baked";
import { entryName, panelSource } from "./panels";
import { MODULES } from "./paths";
import { packRoms } from "./roms";
import { compile } from "./typescript";

/** Before a catalogue entry's name: its entry file, and modules/panels.d.ts as that file sees it. */
export const ENTRY = "\0entry:";
const PANEL = "\0panel:";
const ROMS = join(MODULES, "text", "packed-roms.d.ts");
const BAKED = join(MODULES, "baked.d.ts");
/** Between the path of a file of data and its importer. Each importer gets its own copy of what it uses. */
export const COPY_FOR = "?for=";
const DATA = /\.(d\.ts|s|pio)$/;

const constants = (values: object, sourceFor = toSource): string =>
  Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${sourceFor(value)};`)
    .join("\n");

/** Parts have their fonts in flash. A whole file has no flash to read, and holds them as literals. */
const bakedForParts = (runtime: Runtime): string =>
  constants({ ...bake(), FONTS_IN_FLASH: true }, (value) => layOutFont(Object(value), runtime) ?? toSource(value));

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

/** The source file behind one of rollup's ids. */
export const sourceOf = (id: string): string =>
  id.startsWith(ENTRY) ? entryFile(findModule(id.slice(ENTRY.length))!) : id;

const translated = new Map<string, string>();

export function deviceSource(runtime: Runtime, { copiesData = false } = {}): Plugin {
  return {
    name: "device-source",
    /** `./system` is `system.kaluma.ts` or `system.espruino.ts` where those exist. */
    resolveId(source, importer = "") {
      if (source.startsWith(ENTRY)) return source;
      const copy = copiesData ? COPY_FOR + importer : "";
      if (source === "./panels" && importer.startsWith(ENTRY)) return PANEL + importer.slice(ENTRY.length) + copy;
      const base = resolve(dirname(sourceOf(importer)), source);
      const path = [`${base}.${runtime}.ts`, `${base}.ts`, `${base}.d.ts`, `${base}/index.ts`, base].find(existsSync);
      if (!path) return this.error(`${importer}: cannot find ${source}`);
      return DATA.test(path) ? path + copy : path;
    },
    load(id) {
      const [path] = id.split(COPY_FOR);
      if (path.startsWith(PANEL)) return panelSource(findModule(path.slice(PANEL.length))!, runtime);
      const file = sourceOf(path);
      const isLaidOut = file === BAKED && copiesData;
      const key = isLaidOut ? runtime : file;
      if (!translated.has(key)) translated.set(key, isLaidOut ? bakedForParts(runtime) : translate(file));
      return translated.get(key);
    },
  };
}
