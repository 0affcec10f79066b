/** Packs the data that modules/baked.d.ts declares. */
import { bakeFonts } from "./fonts";
import { packKana } from "./roms";

export function bake(): Record<string, unknown> {
  return { NARROW_KANA: packKana(), ...bakeFonts() };
}
