/** The package's own modules: their names, and the built files that a program needs for them. */
import { findModule } from "../../modules/catalogue";
import { ALL_EXTRAS, linkExtras } from "./extras";
import { withoutGuard } from "./guard";
import { loadCall } from "./loader";

/** Reads a built file by its path under `dist/RUNTIME/`, such as `gfc1602g.js` or `parts/gfc1602g.js`. */
export type ReadBuilt = (path: string) => string | undefined;

const PACKAGE = /^gifar-lcm\/(?:dist\/)?(?:kaluma\/|espruino\/)?(.*?)(?:\.js)?$/;
/** As `lcm serve` offers it. */
const SERVED = /^http:\/\/(?:localhost|127\.0\.0\.1):\d+\/(?:espruino\/)?([\w-]+)(?:\.min)?\.js$/;
const EXTRA = /^lcm-[\w-]+$/;
const LIKE_A_MODULE = /^(gf[a-z]\d+[\w-]*|(hd44780|pcf8574)-\d+x\d+)$/i;
const PART_REQUEST = /\brequire\((["'])\.\/([\w.-]+)\.js\1\)/g;

/** The name that a request stands for, if it asks for something of this package, be it misspelt. */
export function libraryName(specifier: string): string | undefined {
  const name = PACKAGE.exec(specifier)?.[1];
  const bare = name ?? SERVED.exec(specifier)?.[1] ?? specifier;
  return findModule(bare)?.name ?? (EXTRA.test(bare) || LIKE_A_MODULE.test(bare) ? bare : name);
}

export function isAvailable(name: string, read: ReadBuilt): boolean {
  return (!!findModule(name) || EXTRA.test(name)) && read(`${name}.js`) !== undefined;
}

/**
 * The code of the named modules, by id. Two or more displays come in parts, so that they share their common code.
 * With `isOpen`, the program may have other displays than the named ones, and its extras stay fit for any.
 */
export function libraryCode(names: Iterable<string>, read: ReadBuilt, isOpen: boolean): Map<string, string> {
  const allExtras = read(ALL_EXTRAS);
  const extras = allExtras ? [...names].filter((name) => EXTRA.test(name)) : [];
  const pending = new Set([...names].filter((name) => !extras.includes(name)));
  const displays = [...pending].flatMap((name) => findModule(name) ?? []);
  const folder = displays.length > 1 ? "parts/" : "";
  const code = allExtras && extras.length ? linkExtras(extras, isOpen ? [] : displays, allExtras) : new Map();
  for (const name of pending) {
    const built = read(`${folder}${name}.js`) ?? read(`${name}.js`);
    if (built === undefined) throw new Error(`The build lacks ${folder}${name}.js`);
    const linked = withoutGuard(built)
      .trimEnd()
      .replace(PART_REQUEST, (_call, _quote, part: string) => {
        pending.add(part);
        return loadCall(part);
      });
    code.set(name, linked);
  }
  return code;
}
