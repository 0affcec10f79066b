import type { BusName } from "../modules/catalogue/types";

export type Runtime = "kaluma" | "espruino";

/** A GPIO number on the Raspberry Pi boards, a name such as "B6" on the others. */
export type BoardPin = number | string;

/** Module pin symbol to board pin. */
export type PinMap = Readonly<Record<string, BoardPin>>;

/** A hardware SPI or I2C unit and the pins that it can use. */
export interface SerialUnit {
  readonly clock: readonly BoardPin[];
  readonly data: readonly BoardPin[];
}

export interface Board {
  readonly name: string;
  readonly title: string;
  readonly chip: "rp2040" | "rp2350" | "stm32f401";
  /** Whether it has the wireless chip, which takes four pins and a PIO state machine. */
  readonly radio?: boolean;
  /** What each runtime calls the board: Kaluma's `board.name`, Espruino's `process.env.BOARD`. */
  readonly ids: Readonly<Partial<Record<Runtime, string>>>;
  /** The flash that each runtime keeps for a program, in KB. Espruino shares it with the files of Storage. */
  readonly programKb: Readonly<Partial<Record<Runtime, number>>>;
  /** The pins that a module may use. */
  readonly gpio: readonly BoardPin[];
  /** Pins that the board keeps for itself, with the reason. */
  readonly reserved: Readonly<Record<string, string>>;
  /** The header from physical pin 1, anticlockwise: a GPIO pin, or the label of a supply pin. */
  readonly header: readonly BoardPin[];
  /** In the runtimes' order: Kaluma counts from 0, Espruino from 1. */
  readonly spi: readonly SerialUnit[];
  readonly i2c: readonly SerialUnit[];
  /** Pins of those units that a runtime does not offer for I2C. */
  readonly noI2c?: Readonly<Partial<Record<Runtime, readonly BoardPin[]>>>;
  /** The default wiring of each Gi Far module and bus. Compatible glass takes that of the module it is based on. */
  readonly wiring: Readonly<Record<string, Readonly<Partial<Record<BusName, PinMap>>>>>;
}
