/** What the rest of the simulator knows of a panel: pins go in, a picture and findings come out. */
import type { BusName, Module } from "../../modules/catalogue";
import type { Glass } from "../common/glass";

/** "z" is undriven, "x" is unknown or contended. */
export type Level = 0 | 1 | "z" | "x";

export interface Finding {
  readonly timeNs: number;
  readonly rule: string;
  readonly message: string;
}

/** One decoded instruction or data byte. */
export interface Instruction {
  readonly timeNs: number;
  readonly name: string;
  readonly bytes: readonly number[];
}

/** One pulse of an ST7066U's E, before the chip pairs half bytes. */
export interface Strobe {
  readonly timeNs: number;
  readonly isData: boolean;
  readonly isRead: boolean;
  /** DB4 to DB7. */
  readonly nibble: number;
}

/** The run began before the recording did. */
export interface MidRun {
  /** The first strobe ends a byte of a 4-bit transfer. */
  readonly halfway: boolean;
}

export interface Report {
  readonly violations: readonly Finding[];
  readonly warnings: readonly Finding[];
  /** Without I2C address and control bytes. */
  readonly bytes: { readonly command: number; readonly data: number };
  /** When the panel last latched a byte. */
  readonly lastByteNs: number;
  /** The controller's registers by name, with the cursor, the icons and the drive voltage. */
  readonly state: Readonly<Record<string, unknown>>;
}

export { type Glass, UNDEFINED_DOT } from "../common/glass";

export type Fault =
  /** Stray strobe or clock pulses that latch random bits. */
  | "noise"
  /** Random bytes in CGRAM, or in display RAM on graphic glass. */
  | "corrupt"
  /** The supply dips: registers reset and RAM is lost. */
  | "brownout"
  /** The busy flag reads as set until "plug" or the next power-up. Writes still work. */
  | "stuck-busy"
  /** The panel neither listens nor answers, until "plug". */
  | "unplug"
  | "plug";

export interface PanelOptions {
  /** Needed only where the pins cannot tell: it overrides absent straps. */
  readonly bus?: BusName;
  readonly supplyVolts?: number;
  /** The I2C address of a backpack. */
  readonly address?: number;
  /**
   * The levels were recorded on the wires, so they include what the panel and the pull-ups drove.
   * A byte that comes too early is then still decoded, since the recorded chip may be faster than its sheet.
   * What happens before the first start-up that resynchronises the chip gives one warning, and no violation.
   */
  readonly recorded?: boolean;
  /** The supply rose long before time 0. */
  readonly alreadyPowered?: boolean;
  /** The chip starts as a usual start-up leaves it, with unknown RAM and an unknown address. */
  readonly midRun?: MidRun;
  /** How far an edge may fall short of a setup, hold, pulse or cycle time: a recording's sample period. */
  readonly toleranceNs?: number;
  readonly onInstruction?: (instruction: Instruction) => void;
  readonly onStrobe?: (strobe: Strobe) => void;
}

export interface Panel {
  readonly module: Module;
  /**
   * Tells the panel what the outside puts on a pin, without the panel's own drive. Times never go back.
   * Logic pins start as "z". The supply pin starts high at time 0. A released I2C line is "z".
   */
  setPin(symbol: string, level: Level, timeNs: number): void;
  /** Called, during `setPin`, when the panel starts or stops driving a pin: an I2C acknowledge or read data. */
  onDrive?: (symbol: string, level: Level, timeNs: number) => void;
  inject(fault: Fault, timeNs: number, seed: number): void;
  /** The dump format of docs/formats.md. */
  dump(): string;
  /** A blinking cursor shows its phase at `timeNs`, and its block without one. */
  glass(timeNs?: number): Glass;
  report(): Report;
}
