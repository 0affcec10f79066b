/** SPI and I2C by pin writes, in the order in which Espruino makes them. */
import { NS_PER_US } from "../../board/clock";
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import type { Pins } from "./pins";
import { toInteger } from "./values";

/** It runs as fast as the pins can be written, whatever `baud` says. */
export function* softwareSpi(
  fake: Fake,
  pins: Pins,
  { sck, miso, mosi }: Record<string, number | undefined>,
  options: Value,
  bytes: number[],
): Steps<Uint8Array> {
  const idleHigh = Boolean(toInteger(options.mode) & 2);
  const late = Boolean(toInteger(options.mode) & 1);
  const bits = [...Array(toInteger(options.bits ?? 8)).keys()];
  if (options.order !== "lsb") bits.reverse();
  const set = (pad: number | undefined, high: boolean): boolean => pad !== undefined && pins.set(pad, high);
  const received = new Uint8Array(bytes.length);
  for (const [index, byte] of bytes.entries()) {
    for (const bit of bits) {
      if (late && set(sck, !idleHigh)) yield;
      if (set(mosi, Boolean(((byte & 0xff) >> bit) & 1))) yield;
      if (set(sck, late === idleHigh)) yield;
      if (miso !== undefined) received[index] |= fake.hardware.read(miso) << bit;
      if (!late && set(sck, idleHigh)) yield;
    }
  }
  return received;
}

/** It ignores acknowledges, and drives a line high for a moment before it lets go of it. */
export class SoftwareI2c {
  constructor(
    private readonly fake: Fake,
    private readonly pins: Pins,
    private readonly scl: number,
    private readonly sda: number,
    private readonly bitrate: number,
  ) {}

  *transfer(address: number, data: number[] | number, stop: boolean, restart: boolean): Steps<Uint8Array> {
    const { scl, sda } = this;
    const received = new Uint8Array(typeof data === "number" ? data : 0);
    if (restart) yield* this.sequence([sda, true], [scl, true]);
    if (!this.fake.hardware.read(sda)) throw new Error("I2C Error: Arbitration (start)");
    yield* this.sequence([sda, false], [scl, false]);
    for (const byte of typeof data === "number" ? [(address << 1) | 1] : [address << 1, ...data]) {
      for (let mask = 0x80; mask; mask >>= 1) yield* this.writeBit(Boolean(byte & mask));
      yield* this.readBit();
    }
    for (let index = 0; index < received.length; index++) {
      for (let bit = 0; bit < 8; bit++) received[index] = (received[index] << 1) | (yield* this.readBit());
      yield* this.writeBit(index === received.length - 1);
    }
    if (stop) {
      yield* this.sequence([sda, false], [scl, true], [sda, true]);
      yield* this.quarter();
    }
    return received;
  }

  private quarter(): Steps<boolean> {
    return this.fake.wait(Math.floor(1e6 / 4 / this.bitrate) * NS_PER_US);
  }

  private line(pad: number, high: boolean): void {
    this.pins.set(pad, high);
    this.pins.setMode(pad, "output");
    this.fake.hardware.settle();
    if (high) this.pins.setMode(pad, "input_pullup");
  }

  private *sequence(...changes: [pad: number, high: boolean][]): Steps<void> {
    for (const change of changes) {
      this.line(...change);
      yield* this.quarter();
    }
  }

  private *writeBit(high: boolean): Steps<void> {
    yield* this.sequence([this.sda, high], [this.scl, true]);
    yield* this.quarter();
    this.line(this.scl, false);
    yield* this.sequence([this.sda, true]);
  }

  private *readBit(): Steps<number> {
    yield* this.sequence([this.sda, true], [this.scl, true]);
    yield* this.quarter();
    const bit = this.fake.hardware.read(this.sda);
    yield* this.sequence([this.scl, false]);
    return bit;
  }
}
