/** Packs the data that modules/baked.d.ts declares. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bakeFonts } from "./fonts";
import { ROOT } from "./paths";
import { packKana } from "./roms";

export function bake(): Record<string, unknown> {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  return { VERSION: version, NARROW_KANA: packKana(), ...bakeFonts() };
}
