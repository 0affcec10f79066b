import type { PinValue } from "./display";

export type PinMode = "input" | "input_pullup" | "input_pulldown" | "output";

export interface I2CSettings {
  /** The data pin. */
  sda: PinValue;
  /** The clock pin. */
  scl: PinValue;
  /** The clock in hertz: 100000 by default. */
  baudrate?: number;
}

/** Both methods throw where the device does not answer. */
export interface I2CBus {
  /** Sends bytes to the device with this 7-bit address. */
  write(address: number, bytes: ArrayLike<number>): void;
  /** Gives that many bytes from the device. */
  read(address: number, count: number): Uint8Array;
  /** The runtime's own object. Give it to `connect` as `i2c`, to share the bus with a display. */
  readonly port: object;
}

/** Milliseconds since the program loaded this module, with a fraction. */
export function now(): number;
/** Makes a pin an input or an output. On an RP2350, `input_pulldown` needs a 4.7 kΩ resistor too. */
export function pinMode(pin: PinValue, mode: PinMode): void;
/** Opens the I2C unit that has these pins. */
export function openI2C(settings: I2CSettings): I2CBus;
export const name: string;
export const version: string;
