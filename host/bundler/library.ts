/** The names by which a program may ask for the package's own modules. */
import { findModule } from "../../modules/catalogue";

const PACKAGE = /^gifar-lcm\/(?:dist\/)?(?:kaluma\/|espruino\/)?(.*?)(?:\.js)?$/;
/** As `lcm serve` offers it. */
const SERVED = /^http:\/\/(?:localhost|127\.0\.0\.1):\d+\/(?:espruino\/)?([\w-]+)(?:\.min)?\.js$/;
const EXTRA = /^lcm-[\w-]+$/;
const LIKE_A_MODULE = /^(gf[a-z]\d+[\w-]*|(hd44780|pcf8574)-\d+x\d+)$/i;

/** The name that a request stands for, if it asks for something of this package, be it misspelt. */
export function libraryName(specifier: string): string | undefined {
  const name = PACKAGE.exec(specifier)?.[1];
  const bare = name ?? SERVED.exec(specifier)?.[1] ?? specifier;
  return findModule(bare)?.name ?? (EXTRA.test(bare) || LIKE_A_MODULE.test(bare) ? bare : name);
}
