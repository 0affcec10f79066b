import { createI2cBus, type I2cLink } from "./i2c";
import { St7032Bus, st7032Stream } from "./st7032-stream";
import type { CharacterBus, Wiring } from "./types";

const HZ = 400_000;

/** Sends the kernel's words from where they lie. Anything else, and a second try, takes the general way. */
const inPlace =
  (bus: CharacterBus, write: I2cLink["write"], Bytes: Uint8ArrayConstructor, otherwise: CharacterBus["sendWords"]) =>
  (words: Uint16Array) =>
    (bus.held && words.buffer && write(new Bytes(words.buffer as ArrayBuffer, words.byteOffset, words.byteLength))) ||
    otherwise(words);

export const createSt7032Bus = (wiring: Wiring): CharacterBus => {
  const bus = createI2cBus(wiring, St7032Bus.Address, HZ, st7032Stream);
  bus.sendWords = inPlace(bus, bus.link.write, Uint8Array, bus.sendWords) as CharacterBus["sendWords"];
  return bus;
};
