/** Character modules on I2C. */
import { fail } from "../hal/errors";
import { createI2cLink } from "./i2c-link";
import { plainWrite } from "./i2c-plain";
import type { CharacterBus, Wiring } from "./types";
import { commandWords } from "./words";

export interface I2cLink {
  claim(): void;
  /** Gives whether the panel acknowledged. */
  write(bytes: Uint8Array): boolean;
  release(): void;
}

type Encoder = (words: readonly number[] | Uint16Array) => Uint8Array;

const sendMethod = (bus: CharacterBus, write: I2cLink["write"], encode: Encoder, shared: boolean, link: I2cLink, absent: () => never): CharacterBus["sendWords"] =>
  (words) => {
    if (!bus.held) link.claim();
    const heard = write(encode(words));
    if (shared) link.release();
    if (!heard) absent();
  };

export const createI2cBus = (wiring: Wiring, address: number, hz: number, encode: Encoder): CharacterBus => {
  const bus = {} as CharacterBus;
  const link = createI2cLink(wiring, bus, address, hz);
  const absent = (): never => fail("no answer at I2C address 0x" + address.toString(16) + ": check SDA, SCL, their pull-ups and the supply");
  bus.claim = () => {
    // By hand, this frees a bus that a restart left stuck, and finds an absent panel, which Espruino's software I2C cannot.
    if (wiring.shared == null && !plainWrite(wiring, address, []) && wiring.unit < 0) absent();
    bus.held = false;
  };
  bus.sendWords = sendMethod(bus, link.write, encode, wiring.shared != null, link, absent);
  bus.command = (bytes) => bus.sendWords(commandWords(bytes));
  bus.release = link.release;
  return bus;
};
