import { compatible } from "./compatible";
import { gfa1602b } from "./gfa1602b";
import { gfc1602g } from "./gfc1602g";
import { gfe122032i } from "./gfe122032i";
import { gfg128128da } from "./gfg128128da";
import { gfg192065b } from "./gfg192065b";
import { sizedModule } from "./hd44780";
import type { BusName, Module, ModulePin, PinRole } from "./types";

export { characterGlass, SIZE_RULE, sizedNames } from "./hd44780";
export type * from "./types";

export const giFarModules: readonly Module[] = [gfc1602g, gfa1602b, gfg128128da, gfg192065b, gfe122032i];
export const catalogue: readonly Module[] = [...giFarModules, ...compatible];

const LOGIC_ROLES: readonly PinRole[] = [
  "reset",
  "select",
  "register",
  "strobe",
  "direction",
  "clock",
  "data",
  "strap",
];

export function logicPins(module: Module): ModulePin[] {
  return module.pins.filter((pin) => LOGIC_ROLES.includes(pin.role));
}

/** The module's interfaces, default first. Object order alone would put "6800" and "8080" in front. */
export function busNames(module: Module): BusName[] {
  const names = Object.keys(module.buses) as BusName[];
  const numeric = (name: string): boolean => /^\d+$/.test(name);
  return [...names.filter((name) => !numeric(name)), ...names.filter(numeric).reverse()];
}

export function findModule(name: string): Module | undefined {
  return catalogue.find((module) => module.name === name.toLowerCase()) ?? sizedModule(name.toLowerCase());
}

/** Pin names match whatever their case and slashes. */
export function pinKey(name: string): string {
  return name.toUpperCase().replaceAll("/", "");
}

/** Finds a pin by its symbol, an alias or its number. */
export function findPin(module: Module, name: string): ModulePin | undefined {
  return module.pins.find((pin) =>
    [String(pin.number), pin.symbol, ...(pin.aliases ?? [])].some((candidate) => pinKey(candidate) === pinKey(name)),
  );
}
