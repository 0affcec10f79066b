/** The ESLint rule that keeps imports running downward. docs/architecture.md explains the layers. */
import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const inModules = (...names) => names.map((name) => `modules/${name}`);
const inHost = (...names) => names.map((name) => `host/${name}`);

const DATA = ["boards", "modules/catalogue"];
const BASE = inModules("types", "baked", "hal");
const BUSES = [...BASE, ...inModules("bus", "kernels")];
const DISPLAY = [...BUSES, ...inModules("controllers", "display")];
const SURFACES = [...DISPLAY, ...inModules("text", "graphics")];
/** Besides the contract, only what holds no state of a display: types, data, the runtime, and what every chip answers. */
const EXTRAS = [
  ...BASE,
  ...inModules("extension", "extras/shared", "kernels", "controllers/capabilities", "controllers/hd44780-commands"),
];
const COMMON = [...DATA, "host/common"];
const SERVICES = [...COMMON, ...inHost("bundler", "sim", "convert", "upload")];

/** What a folder may import besides its own files. The longest match counts, and `*` stands for one folder. */
const ALLOWED = {
  boards: ["modules/catalogue"],
  modules: [...SURFACES, "modules/panels"],
  "modules/catalogue": [],
  "modules/fonts": [],
  "modules/types": [],
  "modules/hal": [],
  "modules/bus": BUSES,
  "modules/controllers": inModules("bus/types", "types", "hal/errors", "hal/numbers"),
  "modules/display": DISPLAY,
  "modules/text": DISPLAY,
  "modules/graphics": DISPLAY,
  "modules/extras/*": EXTRAS,
  // A canvas is a surface, and shares the forms of images with the core.
  "modules/extras/canvas": [...EXTRAS, "modules/graphics"],
  "modules/extras/chart": [...EXTRAS, "modules/extras/regions"],
  "modules/extras/menu": [...EXTRAS, "modules/extras/regions"],
  "modules/extras/ui": [...EXTRAS, "modules/extras/menu"],
  "host/common": DATA,
  "host/bundler": [...COMMON, "modules/hal/archive", "modules/hal/font-layout"],
  "host/sim": [...COMMON, "host/bundler"],
  "host/convert": [...COMMON, "host/bundler"],
  "host/upload": [...COMMON, "host/bundler"],
  "host/cli": SERVICES,
  "host/playground": SERVICES,
  tools: ["boards", "modules", "host"],
  bench: [...DATA, "host"],
  examples: [],
  test: ["boards", "modules", "host", "tools", "bench", "examples"],
};

const fromRoot = (path) => relative(ROOT, path).split(sep).join("/");
const isWithin = (path, folder) => `${path}/`.startsWith(`${folder}/`);

/** The file's own folder, and the folders that it may import. */
function layerOf(file) {
  const folders = dirname(file).split("/");
  for (let depth = folders.length; depth > 0; depth--) {
    const own = folders.slice(0, depth).join("/");
    const allowed = ALLOWED[own] ?? ALLOWED[`${dirname(own)}/*`];
    // A new folder gets no rights from the files beside it.
    if (own === "modules") return folders.length > 1 ? undefined : { own, allowed };
    if (allowed) return { own, allowed: [own, ...allowed] };
  }
}

export default {
  create(context) {
    const file = fromRoot(context.filename);
    const layer = layerOf(file);
    const check = ({ source }) => {
      if (typeof source?.value !== "string") return;
      const report = (message) => context.report({ node: source, message: `${message}: see docs/architecture.md` });
      if (!layer) return report(`${dirname(file)} has no allow-list in tools/lint/layers.mjs`);
      if (!source.value.startsWith(".")) {
        if (/^(modules|boards)\//.test(file)) report("Code that runs on the board has no dependency");
        return;
      }
      const target = fromRoot(resolve(join(dirname(context.filename), source.value)));
      if (!layer.allowed.some((folder) => isWithin(target, folder))) report(`${layer.own} may not import ${target}`);
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
