import type { ModulePin, PinRole } from "./types";

export function pin(
  number: number,
  symbol: string,
  role: PinRole,
  description: string,
  ...aliases: string[]
): ModulePin {
  return aliases.length ? { number, symbol, role, description, aliases } : { number, symbol, role, description };
}

export function notConnected(...numbers: number[]): ModulePin[] {
  return numbers.map((number) => pin(number, "NC", "unused", "Leave open"));
}

/** DB0 to DB7 on ascending pin numbers. */
export function dataPins(firstNumber: number): ModulePin[] {
  return Array.from({ length: 8 }, (_, bit) => pin(firstNumber + bit, `DB${bit}`, "data", `Data bit ${bit}`));
}

/** The data lines from `firstBit` to DB7, resting low. */
export function dataLines(firstBit: number): Record<string, 0> {
  return Object.fromEntries(Array.from({ length: 8 - firstBit }, (_, index) => [`DB${firstBit + index}`, 0]));
}
