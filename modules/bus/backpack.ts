/** The PCF8574 backpack, whose eight outputs drive the control lines, the backlight and DB4 to DB7. */
import { fail } from "../hal/errors";
import { createI2cBus } from "./i2c";
import { type CharacterBus, type Wiring, Word } from "./types";

export interface BackpackBus extends CharacterBus {
  /** Whether the backlight is off. Only a backpack has this. */
  dark: boolean;
}

/** From P0 to P7. */
const USUAL_OUTPUTS = "RS RW E BL D4 D5 D6 D7";
/** The PCF8574's limit. One byte then takes longer than an instruction. */
const HZ = 100_000;

/** `outputs` is the option `backpack`. */
export const createBackpackBus = (wiring: Wiring, address: number, outputs?: string): BackpackBus => {
  const order = ("" + (outputs == null ? USUAL_OUTPUTS : outputs)).toUpperCase();
  const names = order.replace("/BL", "BL").split(" ");
  const maskOf = (name: string): number =>
    names.length == 8 && names.includes(name)
      ? 1 << names.indexOf(name)
      : fail("backpack must name what P0 to P7 drive, such as " + USUAL_OUTPUTS);
  const register = maskOf("RS");
  const enable = maskOf("E");
  const light = maskOf("BL");
  const lightIsInverted = order.includes("/BL");
  /** The outputs for each value of a nibble. */
  const nibbles = ["D4", "D5", "D6", "D7"]
    .map(maskOf)
    .reduce((table, mask) => table.concat(table.map((lower) => lower | mask)), [0]);
  // It stays low, but must be named.
  maskOf("RW");

  const bus = createI2cBus(wiring, address, HZ, (words) => {
    const levels: number[] = [];
    const lit = bus.dark == lightIsInverted ? light : 0;
    words.forEach((word) => {
      const rest = word & (1 << Word.RegisterBit) ? register | lit : lit;
      const high = nibbles[word >> 12] | rest;
      const low = nibbles[(word >> Word.ByteShift) & 15] | rest;
      levels.push(high, high | enable, high);
      if (!(word & Word.Half)) levels.push(low | enable, low);
    });
    const bytes = new Uint8Array(levels.length);
    bytes.set(levels);
    return bytes;
  }) as CharacterBus as BackpackBus;
  bus.dark = false;
  return bus;
};
