import { createI2cBus } from "./i2c";
import { St7032Bus, st7032Stream } from "./st7032-stream";
import { type CharacterBus, type Wiring, Word } from "./types";

/** At this rate a byte lasts as long as the slowest ST7032 needs to store it, so data may follow data. */
const HZ = 300_000;

export const createSt7032Bus = (wiring: Wiring): CharacterBus => {
  const bus = createI2cBus(wiring, St7032Bus.Address, HZ, st7032Stream);
  bus.sendRun = (address, data) => {
    const bytes = new Uint8Array(data.length + 3);
    bytes[0] = Word.Command;
    bytes[1] = address;
    bytes[2] = Word.Data - St7032Bus.MoreFollow;
    bytes.set(data, 3);
    bus.transmit(bytes);
  };
  return bus;
};
