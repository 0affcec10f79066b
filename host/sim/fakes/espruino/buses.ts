/** Espruino's SPI and I2C classes: the hardware units, and buses in software. */
import type { BoardPin, SerialUnit } from "../../../../boards";
import { NS_PER_MS } from "../../board/clock";
import { type Line, PadFunction } from "../../board/pads";
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import type { Pins } from "./pins";
import { SoftwareI2c, softwareSpi } from "./software-buses";
import { checkOptions, flatten, isPlain, isString, newString, PinValue, toInteger } from "./values";

const DEFAULT_HZ = 100e3;
const SLOWEST_HZ = 100;
const I2C_TIMEOUT_NS = 50 * NS_PER_MS;
const UNIT = "\xffunit";
const RP_DEFAULTS = {
  SPI: [
    { sck: 18, miso: 16, mosi: 19 },
    { sck: 10, miso: 8, mosi: 11 },
  ],
  I2C: [
    { scl: 9, sda: 8 },
    { scl: 11, sda: 10 },
  ],
};
/** On the RP2 chips, a pin's number gives its unit and its role. */
const RP_ROLES = {
  SPI: (pad: number) => [(pad >> 3) & 1, ["miso", "", "sck", "mosi"][pad & 3]],
  I2C: (pad: number) => [(pad >> 1) & 1, ["sda", "scl"][pad & 1]],
};

type Kind = keyof typeof RP_ROLES;
type Pads = Record<string, number | undefined>;

/** The hardware units, and the pins that each has taken. */
export class Units {
  private readonly taken = new Map<string, number[]>();

  constructor(
    private readonly fake: Fake,
    private readonly pins: Pins,
  ) {}

  list(kind: Kind): readonly SerialUnit[] {
    const { spi, i2c } = this.fake.desk.board;
    return kind === "SPI" ? spi : i2c;
  }

  isOpen(kind: Kind, index: number): boolean {
    return this.taken.has(kind + index);
  }

  defaults(kind: Kind, index: number): Pads {
    if (this.fake.desk.board.chip !== "stm32f401") return RP_DEFAULTS[kind][index];
    const [clock, data] = [this.list(kind)[index].clock, this.list(kind)[index].data].map(([pin]) =>
      this.pins.pad(pin),
    );
    return kind === "SPI" ? { sck: clock, mosi: data } : { scl: clock, sda: data };
  }

  /** Lets go of the unit's earlier pins first. `start` sets the unit's registers. */
  open(kind: Kind, index: number, pads: Pads, start: () => void): void {
    const { hardware } = this.fake;
    const wired = Object.entries(pads).filter((entry): entry is [string, number] => entry[1] !== undefined);
    if (!wired.every(([role, pad]) => this.serves(kind, index, role, pad)))
      throw new Error(`Selected pins do not match ${kind}${index + 1}`);
    this.close(kind, index);
    hardware.settle();
    start();
    const unit = (kind === "SPI" ? hardware.chip.spiUnits : hardware.chip.i2cUnits)[index] as unknown as Record<
      string,
      Line
    >;
    for (const [role, pad] of wired) {
      this.pins.route(pad, PadFunction[kind], unit[role]);
      if (kind === "I2C") hardware.setPulls(pad, true, false);
    }
    this.taken.set(
      kind + index,
      wired.map(([, pad]) => pad),
    );
  }

  /** After a reset of the chip. */
  forget(): void {
    this.taken.clear();
  }

  closeAll(): void {
    for (const kind of ["SPI", "I2C"] as const) this.list(kind).forEach((_unit, index) => this.close(kind, index));
  }

  private close(kind: Kind, index: number): void {
    const { hardware } = this.fake;
    if (kind === "SPI") hardware.chip.spiUnits[index].reset();
    else hardware.closeI2c(index);
    for (const pad of this.taken.get(kind + index) ?? [])
      this.pins.setMode(pad, kind === "SPI" ? "input" : "input_pullup");
    this.taken.delete(kind + index);
  }

  private serves(kind: Kind, index: number, role: string, pad: number): boolean {
    const { board, pinNames } = this.fake.desk;
    if (kind === "I2C" && board.noI2c?.espruino?.includes(pinNames[pad])) return false;
    if (board.chip !== "stm32f401") return String(RP_ROLES[kind](pad)) === String([index, role]);
    const choices: readonly BoardPin[] = this.list(kind)[index][role === "sck" || role === "scl" ? "clock" : "data"];
    return role === "miso" || choices.includes(pinNames[pad]);
  }
}

function remember(device: Value, options: Value): void {
  if (options === undefined) delete device._options;
  else device._options = options;
}

function spiClass(fake: Fake, pins: Pins, units: Units): Value {
  const padsOf = ({ sck, miso, mosi }: Value): Pads => ({
    sck: pins.find(sck)?.pad,
    miso: pins.find(miso)?.pad,
    mosi: pins.find(mosi)?.pad,
  });

  function openUnit(index: number, options: Value): void {
    const given = padsOf(options);
    const pads = Object.values(given).every((pad) => pad === undefined) ? units.defaults("SPI", index) : given;
    if (pads.sck === undefined) throw new Error("SPI SCK pin not valid");
    if (pads.miso === undefined && pads.mosi === undefined) throw new Error("SPI requires MISO or MOSI");
    if (toInteger(options.bits) === 16) fake.lacking("16-bit SPI")();
    units.open("SPI", index, pads, () =>
      fake.hardware.openSpi(index, toInteger(options.baud ?? DEFAULT_HZ), toInteger(options.mode) & 3),
    );
  }

  function* transfer(device: Value, bytes: number[], select: Value, reads: boolean): Steps<Uint8Array> {
    const index = device[UNIT];
    const options = device._options ?? {};
    if (index !== undefined && !units.isOpen("SPI", index)) openUnit(index, {});
    if (pins.find(select)) pins.write(pins.pad(select), false);
    const received = yield* index === undefined
      ? softwareSpi(fake, pins, padsOf(options), options, bytes)
      : fake.hardware.spiTransfer(index, bytes, reads);
    if (pins.find(select)) pins.write(pins.pad(select), true);
    return received;
  }

  return class SPI {
    setup(this: Value, options: Value): void {
      const checked = checkOptions(options, "sck miso mosi baud mode order bits");
      if (![undefined, "msb", "lsb"].includes(checked.order)) throw new Error("SPI order should be 'msb' or 'lsb'");
      if (toInteger(checked.baud ?? DEFAULT_HZ) < SLOWEST_HZ) throw new Error("Invalid SPI baud rate");
      remember(this, options);
      if (this[UNIT] !== undefined) return openUnit(this[UNIT], checked);
      for (const [role, pad] of Object.entries(padsOf(checked)))
        if (pad !== undefined) pins.setMode(pad, role === "miso" ? "input" : "output");
    }

    *send(data: Value, select: Value): Steps {
      const received = yield* transfer(this, flatten(data), select, true);
      return typeof data === "number" ? received[0] : isString(data) ? newString(received) : received;
    }

    *write(...data: Value[]): Steps<void> {
      const select = data.at(-1) instanceof PinValue ? data.pop() : undefined;
      yield* transfer(this, flatten(data), select, false);
    }
  };
}

function i2cClass(fake: Fake, pins: Pins, units: Units): Value {
  function* transfer(device: Value, target: Value, data: number[] | number): Steps<Uint8Array> {
    const address = toInteger(isPlain(target) ? target.address : target);
    const stop = Boolean((isPlain(target) ? target.stop : undefined) ?? true);
    const index = device[UNIT];
    if (index === undefined) {
      const { scl, sda, bitrate = DEFAULT_HZ } = device._options ?? {};
      const received = yield* new SoftwareI2c(fake, pins, pins.pad(scl), pins.pad(sda), bitrate).transfer(
        address,
        data,
        stop,
        device.started,
      );
      device.started = !stop;
      return received;
    }
    if (!units.isOpen("I2C", index)) throw new Error(`I2C${index + 1} not initialised`);
    const result = yield* fake.hardware.i2cTransfer(index, address, data, stop, I2C_TIMEOUT_NS);
    if (typeof result !== "string") return result;
    throw new Error(
      `jshI2C${typeof data === "number" ? "Read" : "Write"}: ${result === "timeout" ? result : "I2C I/O error"}`,
    );
  }

  return class I2C {
    setup(this: Value, options: Value): void {
      const { scl, sda, bitrate = DEFAULT_HZ } = checkOptions(options, "scl sda bitrate");
      const index = this[UNIT];
      if (toInteger(bitrate) < SLOWEST_HZ) throw new Error("Invalid I2C bitrate");
      remember(this, options);
      if (index !== undefined) {
        const fallback = units.defaults("I2C", index);
        const pads = { scl: pins.find(scl)?.pad ?? fallback.scl, sda: pins.find(sda)?.pad ?? fallback.sda };
        return units.open("I2C", index, pads, () => fake.hardware.openI2c(index, toInteger(bitrate)));
      }
      for (const pin of [scl, sda].filter((each) => pins.find(each))) {
        pins.set(pins.pad(pin), true);
        pins.setMode(pins.pad(pin), "opendrain_pullup");
      }
    }

    *writeTo(address: Value, ...data: Value[]): Steps<void> {
      const bytes = flatten(data);
      if (bytes.length) yield* transfer(this, address, bytes);
    }

    *readFrom(address: Value, count: Value): Steps {
      return toInteger(count) > 0 ? yield* transfer(this, address, toInteger(count)) : undefined;
    }

    *readReg(address: Value, register: Value, count: Value): Steps {
      yield* transfer(this, { address, stop: false }, [toInteger(register)]);
      return yield* this.readFrom(address, count);
    }
  };
}

export function busGlobals(fake: Fake, pins: Pins, units: Units): Record<string, Value> {
  const globals: Record<string, Value> = { SPI: spiClass(fake, pins, units), I2C: i2cClass(fake, pins, units) };
  Object.assign(globals.SPI.prototype, fake.lackingMembers("SPI", "send4bit send8bit"));
  for (const kind of ["SPI", "I2C"] as const) {
    Object.assign(globals[kind], fake.lackingMembers(kind, "find"));
    units
      .list(kind)
      .forEach(
        (_unit, index) => (globals[`${kind}${index + 1}`] = Object.assign(new globals[kind](), { [UNIT]: index })),
      );
  }
  return globals;
}
