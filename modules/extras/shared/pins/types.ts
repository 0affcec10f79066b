import type { Pin } from "../../../hal/types";

/** Bit-bangs a display's pins, also those that a peripheral has. The bus must set its pins up again afterwards. */
export interface Gpio {
  /** Makes the pin an output. */
  takeLine(pin: Pin, level: number): void;
  /** Changes the level of a pin that was taken. */
  moveLine(pin: Pin, level: number): void;
  /** Makes the pin an input. It has no pull-up, and with `pullDown` it does not float. */
  freeLine(pin: Pin, pullDown?: boolean): void;
}

/** Where it cannot take the pins, it throws before any pin moves. */
export type WithGpio = <Result>(pins: readonly Pin[], work: (gpio: Gpio) => Result) => Result;

/** Puts a duty from 0 to 1 on a pin. */
export type Dim = (pin: Pin, duty: number, hz: number) => void;
