/** Character modules on I2C. */
import { fail } from "../hal/errors";
import { createI2cLink } from "./i2c-link";
import defer * as byHand from "./i2c-plain";
import type { CharacterBus, Wiring } from "./types";
import { addSenders } from "./words";

export interface I2cLink {
  claim(): void;
  /** Gives whether the panel acknowledged. */
  write(bytes: Uint8Array): boolean;
  release(): void;
}

export interface I2cBus extends CharacterBus {
  /** Unlike the other senders, it does not wait for its turn. */
  transmit(bytes: Uint8Array): void;
  link: I2cLink;
}

export const createI2cBus = (
  wiring: Wiring,
  address: number,
  hz: number,
  encode: (words: readonly number[] | Uint16Array) => Uint8Array,
): I2cBus => {
  const bus = {} as I2cBus;
  const link = createI2cLink(wiring, bus, address, Math.min(hz, 1e9 / wiring.leastCycleNs));
  const absent = (): never =>
    fail("no answer at I2C address 0x" + address.toString(16) + ": check SDA, SCL, their pull-ups and the supply");
  bus.link = link;
  bus.claim = () => {
    // By hand, this frees a bus that a restart left stuck, and finds an absent panel, which Espruino's software I2C cannot.
    if (wiring.shared == null && !byHand.plainWrite(wiring, address, []) && wiring.unit < 0) absent();
    bus.held = false;
  };
  bus.transmit = (bytes) => {
    if (!bus.held) link.claim();
    const heard = link.write(bytes);
    if (wiring.shared != null) link.release();
    if (!heard) absent();
  };
  bus.release = link.release;
  return addSenders(bus, (words) => bus.transmit(encode(words)));
};
