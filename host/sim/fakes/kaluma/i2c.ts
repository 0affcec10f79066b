import { NS_PER_MS } from "../../board/clock";
import { PadFunction } from "../../board/pads";
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import { busData, number, option, optionalNumber, systemError, uint8, unsigned } from "./arguments";
import { nativeClass } from "./native-class";

const DEFAULT_PINS = [
  { sda: 4, scl: 5 },
  { sda: 2, scl: 3 },
];
const BAUD = { fallback: 100e3, max: 1e6 };
const DEFAULT_TIMEOUT_MS = 5000;

function busOf({ bus }: Value): number {
  if (typeof bus !== "number") throw new ReferenceError("I2C bus is not initialized.");
  return bus;
}

export function i2cModule(fake: Fake): Value {
  const {
    hardware,
    desk: { board },
  } = fake;
  const opened = new Set<number>();

  function* transfer(
    port: Value,
    address: Value,
    data: ArrayLike<number> | number,
    timeoutMs: number,
    prefix?: number[],
  ): Steps<Uint8Array> {
    const bus = busOf(port);
    const target = uint8(number(address, "address"));
    let result = opened.has(bus)
      ? prefix && (yield* hardware.i2cTransfer(bus, target, prefix, false, Infinity))
      : "refused";
    if (typeof result !== "string")
      result = yield* hardware.i2cTransfer(bus, target, data, true, timeoutMs * NS_PER_MS);
    if (typeof result === "string") throw systemError(typeof data === "number" ? "read" : "write");
    return result;
  }

  /** `args` are the data, the address, and from `rest` on the timeout and the count. */
  function* write(port: Value, args: Value[], rest: number, prefix?: number[]): Steps<number> {
    const bytes = busData(args[0]);
    const timeoutMs = optionalNumber(args, rest, "timeout", DEFAULT_TIMEOUT_MS);
    for (let count = optionalNumber(args, rest + 1, "count", 1); count > 0; count--)
      yield* transfer(port, args[1], bytes, timeoutMs, prefix);
    return bytes.length;
  }

  function memoryAddress(args: Value[]): number[] {
    const address = number(args[2], "memAddress");
    return optionalNumber(args, 3, "memAddressSize", 8) === 16 ? [address >> 8, address] : [address];
  }

  class I2C {
    declare bus?: number;

    constructor(bus: Value, options?: Value) {
      const unit = board.i2c[number(bus, "bus")];
      if (option(options, "mode", 0) !== 0) throw new RangeError("Unsupported I2C mode.");
      if (!unit || opened.has(bus)) throw systemError("init");
      const sda = option(options, "sda", DEFAULT_PINS[bus].sda);
      const scl = option(options, "scl", DEFAULT_PINS[bus].scl);
      if ((sda >= 0 && !unit.data.includes(sda)) || (scl >= 0 && !unit.clock.includes(scl))) throw systemError("init");
      const baudrate = unsigned(option(options, "baudrate", BAUD.fallback));
      for (const pin of [sda, scl].filter((each) => each >= 0)) {
        hardware.setFunction(pin, PadFunction.I2C);
        hardware.setPulls(pin, true, false);
      }
      hardware.openI2c(bus, Math.min(baudrate, BAUD.max));
      opened.add(bus);
      Object.assign(this, { mode: 0, bus, baudrate, sda, scl });
    }

    *write(...args: Value[]): Steps<number> {
      return yield* write(this, args, 2);
    }

    *memWrite(...args: Value[]): Steps<number> {
      return yield* write(this, args, 4, memoryAddress(args));
    }

    *read(...args: Value[]): Steps<Uint8Array> {
      // Kaluma cuts this timeout to a byte.
      return yield* transfer(
        this,
        args[1],
        number(args[0], "length"),
        uint8(optionalNumber(args, 2, "timeout", DEFAULT_TIMEOUT_MS)),
      );
    }

    *memRead(...args: Value[]): Steps<Uint8Array> {
      return yield* transfer(
        this,
        args[1],
        number(args[0], "length"),
        optionalNumber(args, 4, "timeout", DEFAULT_TIMEOUT_MS),
        memoryAddress(args),
      );
    }

    close(): void {
      if (!opened.delete(busOf(this))) throw systemError("init");
      hardware.closeI2c(busOf(this));
      delete this.bus;
    }
  }
  return { I2C: Object.assign(nativeClass(I2C), { MASTER: 0, SLAVE: 1 }) };
}
