/** How a test or a file describes a simulated chip, and the checks of that. */
import type { BoardPin } from "../../../../boards";
import { InputError } from "../../../common/errors";
import { checkKeys, checkWhole, isRecord, show } from "../checks";

/** One byte, several, or hex digits such as "70 6b 43". */
export type Bytes = number | ArrayLike<number> | string;

/** Several bytes fill the following registers too. A function is called whenever a read reaches its register. */
export type Registers = Record<number | string, Bytes | (() => Bytes)>;

export interface Behaviour {
  /** What the chip holds at first. A register that is left out reads 0 until it is written. */
  readonly registers?: Registers;
  /** Bytes in one register, the highest first: 1 by default. */
  readonly registerBytes?: number;
  /** Bytes at the start of a transfer that name the register or the command: 1 by default. */
  readonly commandBytes?: number;
  /** The bits of the command that name the register. By default all but an SPI chip's direction flag. */
  readonly registerMask?: number;
  /** Gives the answer to a read. Without one, the registers answer. */
  read?(command: number[]): Bytes | undefined;
  /** Hears all that the board sent, as a transfer ends. */
  write?(bytes: number[]): void;
}

export interface I2cDescription extends Behaviour {
  /** Seven bits. */
  readonly address: number | string;
  readonly sda: BoardPin;
  readonly scl: BoardPin;
}

export interface SpiDescription extends Behaviour {
  /** Low selects the chip. */
  readonly cs: BoardPin;
  readonly sck: BoardPin;
  readonly mosi?: BoardPin;
  readonly miso?: BoardPin;
  readonly mode?: 0 | 1 | 2 | 3;
  /** The bit of the command that asks to read: 0x80 by default. */
  readonly readFlag?: number;
  /** For a chip whose flag asks to write. */
  readonly writeFlag?: number;
}

export type DeviceDescription = I2cDescription | SpiDescription;

const BEHAVIOUR_KEYS = ["registers", "registerBytes", "commandBytes", "registerMask", "read", "write"];
const PIN_KEYS = { i2c: ["sda", "scl"], spi: ["cs", "sck", "mosi", "miso"] };
const OTHER_KEYS = { i2c: ["address"], spi: ["mode", "readFlag", "writeFlag"] };
const OPTIONAL_PINS = ["mosi", "miso"];
const HEX_BYTES = /^(\s*(0x)?[\da-f]{2})*\s*$/i;
const NUMERAL = /^(0x[\da-f]+|\d+)$/i;

/** JSON has no hexadecimal numbers, so "0x76" counts as one. */
export function wholeNumber(name: string, value: unknown, least: number, most: number): number {
  return checkWhole(name, typeof value === "string" && NUMERAL.test(value) ? Number(value) : value, least, most);
}

/** A number takes `width` bytes, in two's complement if it is negative. */
export function toBytes(name: string, value: unknown, width = 1): number[] {
  if (typeof value === "number") {
    checkWhole(name, value, -(256 ** width) / 2, 256 ** width - 1);
    return Array.from({ length: width }, (_, index) => (value >> (8 * (width - 1 - index))) & 0xff);
  }
  if (typeof value === "string" && /^\s*\d{2,}\s*$/.test(value))
    throw new InputError(
      `${name} is ${show(value)}, which may be decimal or hex: drop the quotes, or start it with 0x`,
    );
  if (typeof value === "string" && HEX_BYTES.test(value))
    return (value.replace(/0x/gi, "").match(/\S\S/g) ?? []).map((digits) => parseInt(digits, 16));
  if (Array.isArray(value) || value instanceof Uint8Array)
    return Array.from(value, (byte) => wholeNumber(`a byte of ${name}`, byte, 0, 0xff));
  throw new InputError(`${name} must be a number, an array of bytes or pairs of hex digits, not ${show(value)}`);
}

export function isI2c(description: DeviceDescription): description is I2cDescription {
  return ["address", ...PIN_KEYS.i2c].some((key) => key in description);
}

export function checkDescription(description: DeviceDescription): void {
  const fields: unknown = description;
  if (!isRecord(fields) || ![...PIN_KEYS.i2c, ...PIN_KEYS.spi, "address"].some((key) => key in fields))
    throw new InputError("expected { address, sda, scl } for I2C, or { cs, sck, mosi, miso } for SPI");
  const bus = isI2c(description) ? "i2c" : "spi";
  checkKeys(`an ${bus.toUpperCase()} device`, fields, [...OTHER_KEYS[bus], ...PIN_KEYS[bus], ...BEHAVIOUR_KEYS]);
  for (const key of PIN_KEYS[bus]) {
    if (fields[key] === undefined && OPTIONAL_PINS.includes(key)) continue;
    if (typeof fields[key] !== "number" && typeof fields[key] !== "string")
      throw new InputError(`${key} must be a GPIO number or a pin name, not ${show(fields[key])}`);
    const twin = PIN_KEYS[bus].find((other) => other !== key && fields[other] === fields[key]);
    if (twin) throw new InputError(`${key} and ${twin} are both on pin ${show(fields[key])}`);
  }
  for (const key of ["read", "write"]) {
    if (fields[key] !== undefined && typeof fields[key] !== "function")
      throw new InputError(`${key} must be a function, not ${show(fields[key])}`);
  }
  if (fields.registers !== undefined && !isRecord(fields.registers))
    throw new InputError("registers must be an object with the registers' numbers as keys");
}
