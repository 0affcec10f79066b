import { createI2cBus } from "./i2c";
import { St7032Bus, st7032Stream } from "./st7032-stream";
import { type CharacterBus, type Wiring, Word } from "./types";

/** At this rate a byte lasts as long as the slowest ST7032 needs to store it, so data may follow data. */
const HZ = 300_000;

export const createSt7032Bus = (wiring: Wiring): CharacterBus => {
  const bus = createI2cBus(wiring, St7032Bus.Address, HZ, st7032Stream);
  const transmit = bus.transmit;
  // Runs of one length tend to follow each other, so the last one's buffer is kept.
  let length = 0;
  let bytes: Uint8Array;
  bus.sendRun = (address, data) => {
    if (data.length != length) {
      length = data.length;
      bytes = new Uint8Array(length + 3);
      bytes[0] = Word.Command;
      bytes[2] = Word.Data - St7032Bus.MoreFollow;
    }
    bytes[1] = address;
    bytes.set(data, 3);
    transmit(bytes);
  };
  return bus;
};
