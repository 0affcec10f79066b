import { PadFunction } from "../../board/pads";
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import { busData, number, option, systemError, uint8, unsigned } from "./arguments";
import { nativeClass } from "./native-class";

/** The pins that Kaluma allows on each bus, the default first. */
const PINS = [
  { miso: [16, 0, 4], mosi: [19, 3, 7], sck: [18, 2, 6] },
  { miso: [12, 8], mosi: [11, 15], sck: [10, 14] },
] as const;
const ROLES = ["miso", "mosi", "sck"] as const;
const DEFAULT_BAUD = 3e6;

export const PullUp = { DATA_NOPULL: 0, MOSI_PULLUP: 1, MISO_PULLUP: 2, DATA_PULLUP: 3 } as const;

/** The SPI units, which the `spi` and `sdcard` modules share. */
export class SpiBuses {
  private readonly opened = new Set<number>();

  constructor(private readonly fake: Fake) {}

  /** Gives the pins that it took. */
  open(bus: number, options: Value, baud: number, mode: number, pullUp: number): Record<string, number> {
    const { hardware } = this.fake;
    const allowed: Record<string, readonly number[]> | undefined = PINS[bus];
    if (!allowed || this.opened.has(bus)) throw systemError("init");
    const pins = ROLES.map((role) => [role, Math.trunc(option(options, role, allowed[role][0]))] as const);
    if (pins.some(([role, pin]) => pin >= 0 && !allowed[role].includes(pin))) throw systemError("init");
    hardware.openSpi(bus, baud, mode);
    for (const [role, pin] of pins.filter(([, each]) => each >= 0)) {
      hardware.setFunction(pin, PadFunction.SPI);
      hardware.setPulls(
        pin,
        Boolean(pullUp & { miso: PullUp.MISO_PULLUP, mosi: PullUp.MOSI_PULLUP, sck: 0 }[role]),
        false,
      );
    }
    this.opened.add(bus);
    return Object.fromEntries(pins);
  }

  /** The pins stay with the unit. */
  close(bus: number): void {
    if (!this.opened.delete(bus)) throw systemError("init");
    this.fake.hardware.chip.spiUnits[bus].reset();
  }

  isOpen(bus: number): boolean {
    return this.opened.has(bus);
  }

  transfer(bus: number, bytes: ArrayLike<number>, reads: boolean): Steps<Uint8Array> {
    if (!this.opened.has(bus)) throw systemError(reads ? "read" : "write");
    return this.fake.hardware.spiTransfer(bus, bytes, reads);
  }
}

function busOf({ bus }: Value): number {
  if (typeof bus !== "number") throw new ReferenceError("SPI bus is not initialized.");
  return bus;
}

export function spiModule(buses: SpiBuses): Value {
  class SPI {
    declare bus?: number;

    constructor(bus: Value, options?: Value) {
      const mode = uint8(option(options, "mode", 0));
      const baudrate = unsigned(option(options, "baudrate", DEFAULT_BAUD));
      number(bus, "bus");
      if (mode > 3) throw new RangeError("SPI mode error.");
      const pins = buses.open(bus, options, baudrate, mode, option(options, "pullup", 0));
      // The chip can only send the highest bit first.
      Object.assign(this, { bus, mode, baudrate, bitorder: option(options, "bitorder", 0) === 1 ? 1 : 0, ...pins });
    }

    *transfer(data: Value): Steps<Uint8Array> {
      return yield* buses.transfer(busOf(this), busData(data), true);
    }

    *send(...args: Value[]): Steps<number> {
      const bus = busOf(this);
      const bytes = busData(args[0]);
      const count = typeof args[2] === "number" ? unsigned(args[2]) : 1;
      for (let turn = 0; turn < count; turn++) yield* buses.transfer(bus, bytes, false);
      return count ? bytes.length : 0;
    }

    *recv(length: Value): Steps<Uint8Array> {
      return yield* buses.transfer(busOf(this), new Uint8Array(number(length, "length")), true);
    }

    close(): void {
      buses.close(busOf(this));
      delete this.bus;
    }
  }
  return {
    SPI: Object.assign(nativeClass(SPI), { MODE_0: 0, MODE_1: 1, MODE_2: 2, MODE_3: 3, ...PullUp, MSB: 0, LSB: 1 }),
  };
}
