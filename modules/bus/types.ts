import type { Holder, Pin } from "../hal/types";

/** What a module's pin does. Serial clocks are strobes, and serial data is one data line. */
export const enum Role {
  Supply,
  Select,
  Reset,
  Register,
  Strobe,
  Direction,
  Data,
  Strap,
}

/** The pins that a hardware SPI or I2C unit can use: clocks, then data. */
export type Unit = readonly [readonly Pin[], readonly Pin[]];

/** What Espruino's bus kernels know of a microcontroller, where they need it: see boards/chips.ts. */
export interface Microcontroller {
  readonly loopCycles?: number;
  readonly gpioSet?: number;
  readonly gpioClear?: number;
  readonly firstSpi?: number;
  readonly spiStride?: number;
}

/** The module pins that reach the board. */
export interface Wiring {
  /** By role. Data lines start with the lowest bit. */
  readonly roles: readonly (readonly Pin[])[];
  /** Each output's level at rest, with the supply first. */
  readonly idle: [pin: Pin, level: number][];
  /** All the pins that the board lets a module use, with commas between. */
  readonly usable: string;
  /** @internal The hardware unit that can serve the clock and data pins, or -1. */
  unit: number;
  /** @internal The processor's clock where PIO or the bus kernels may run, else 0. */
  readonly mhz: number;
  /** @internal */
  readonly chip: Microcontroller;
  /** @internal The shortest cycle that the option `maxBusHz` allows, or 0. */
  readonly leastCycleNs: number;
  /** Why software moves each pin, if it does. */
  slowPath?: string;
  /** The `spi` or `i2c` option. */
  readonly shared?: object | number;
}

/** A way to get bytes to a panel. No pin moves before `claim`. */
export interface Bus extends Holder {
  /** Sets up the peripherals. */
  claim(): void;
  /** Sends instructions to every chip of the panel. */
  command(bytes: readonly number[]): void;
  /** @internal Waits for the last byte, and frees the peripherals. */
  release(): void;
}

/** The words of a character bus: a control byte as the ST7032 takes it over I2C, then the byte itself. */
export const enum Word {
  /** Only the high nibble, for a 4-bit bus. */
  Half = 0x01,
  Command = 0x80,
  Data = 0xc0,
  RegisterBit = 6,
  ByteShift = 8,
}

/** An instruction at the HD44780 family's slowest clock, 190 kHz. */
export const EXECUTION_US = 53;

/** Marks a command of which a 4-bit bus sends only the high nibble. */
export const HALF = 0x100;

export interface CharacterBus extends Bus {
  /** Nothing else is sent for `waitUs` afterwards, not even from an interrupt. */
  command(bytes: readonly number[], waitUs?: number): void;
  sendWords(words: readonly number[] | Uint16Array): void;
  /** On Kaluma, `show` sends an address and data through this, without a loop over the bytes. 0 makes it use `sendWords`. */
  sendRun?: ((address: number, data: Uint8Array) => void) | 0;
  /** @internal These two go round a series of runs, all in one `exclusive` call. */
  begin?: () => void;
  /** @internal */
  finish?: () => void;
}

/** How a graphic controller is told where data goes. */
export interface Addressing {
  /** The commands that precede `length` bytes at a column of the frame. The first of them counts up with the page. */
  locate(page: number, column: number, length: number): number[];
  /** The columns of each of two chips, or 0 for one chip. */
  readonly chipWidth: number;
  /** The chip that has the frame's first column. */
  readonly firstChip: number;
  /** @internal How many pages one run of data may cover. */
  readonly pagesInRun: number;
  /** @internal The shortest time from one clock or strobe to the next. */
  readonly cycleNs: number;
  // Espruino's kernel does the work of `locate` from these three.
  /** @internal */
  readonly pageCommand: number;
  /** @internal */
  readonly firstColumn: number;
  /** @internal The command that announces data where there is no register pin, else 0. */
  readonly announce: number;
}

/** Sends what its views hold when it is called. Call it in a transaction. */
export type Plan = () => void;
/** Of one length. None means commands alone. */
export type Views = readonly Uint8Array[];
export type Earlier = Plan | 0 | false | undefined;

export interface GraphicBus extends Bus {
  /** Selects the panel around `work`. */
  transact(work: () => void): void;
  /** Plans, after `before`, the commands and a view's bytes for each view. The first command counts up from one view to the next. */
  prepare(commands: readonly number[], chip: number, views: Views, before?: Earlier): Plan;
  /** @internal About how long a byte takes. Only Kaluma weighs this. */
  readonly byteUs?: number;
  /** @internal The pins for Espruino's kernel, where it can drive them. */
  readonly kernelPins?: () => number[];
}
