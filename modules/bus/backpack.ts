/** The PCF8574 backpack: P0 is RS, P1 R/W, P2 E, P3 the backlight, and P4 to P7 are DB4 to DB7. */
import { createI2cBus } from "./i2c";
import { type CharacterBus, type Wiring, Word } from "./types";

export interface BackpackBus extends CharacterBus {
  /** Whether the backlight is off. Only a backpack has this. */
  dark: boolean;
}

const ENABLE = 0x04;
const BACKLIGHT = 0x08;
/** The PCF8574's limit. One byte then takes longer than an instruction. */
const HZ = 100_000;

export const createBackpackBus = (wiring: Wiring, address: number): BackpackBus => {
  const bus = createI2cBus(wiring, address, HZ, (words) => {
    const levels: number[] = [];
    words.forEach((word) => {
      const rest = ((word >> Word.RegisterBit) & 1) | (bus.dark ? 0 : BACKLIGHT);
      const high = ((word >> Word.ByteShift) & 0xf0) | rest;
      const low = ((word >> 4) & 0xf0) | rest;
      levels.push(high, high | ENABLE, high);
      if (!(word & Word.Half)) levels.push(low | ENABLE, low);
    });
    const bytes = new Uint8Array(levels.length);
    bytes.set(levels);
    return bytes;
  }) as CharacterBus as BackpackBus;
  bus.dark = false;
  return bus;
};
