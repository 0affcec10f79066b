/** Other makers' glass on the same controllers. Pinout and voltages are those of the Gi Far module that each is based on. */
import { gfg128128da } from "./gfg128128da";
import { gfg192065b } from "./gfg192065b";
import { sizedModule } from "./hd44780";
import type { Module } from "./types";

function like(base: Module, name: string, title: string, changes: Partial<Module>): Module {
  return { ...base, name, title, basedOn: base.name, ...changes };
}

/** The sizes that have a bundle of their own. `findModule` knows all others too. */
const COMMON_SIZES = ["hd44780-8x2", "hd44780-16x1", "hd44780-16x4", "hd44780-20x4", "pcf8574-16x2", "pcf8574-20x4"];

export const compatible: readonly Module[] = [
  ...COMMON_SIZES.map((name) => sizedModule(name)!),
  like(gfg192065b, "uc1604-192x64", "UC1604 192×64", { glass: { kind: "graphic", width: 192, height: 64, levels: 2 } }),
  like(gfg128128da, "st7571-128x96", "ST7571 128×96", {
    glass: { kind: "graphic", width: 128, height: 96, levels: 4 },
    duty: 96,
  }),
];
