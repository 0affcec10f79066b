/** The levels on a chip's pins, by index, and when each last changed. */
import type { Level } from "../panel";
import type { Log } from "./log";

export const LOW = 0;
export const HIGH = 1;
export const OPEN = 2;
export const UNKNOWN = 3;
export const NO_PIN = -1;
export const NEVER = -Infinity;

const LEVELS: readonly Level[] = [0, 1, "z", "x"];

export function encodeLevel(level: Level): number {
  return typeof level === "number" ? level : level === "z" ? OPEN : UNKNOWN;
}

export class Pins {
  /** What the outside puts on each pin. */
  readonly level: Uint8Array;
  readonly changedNs: Float64Array;
  /** What the chip itself puts on each pin. */
  readonly output: Uint8Array;

  constructor(
    readonly symbols: readonly string[],
    private readonly log: Log,
    /** Recorded levels include the chip's own drive, so only an unknown level shows contention. */
    readonly recorded: boolean,
    private readonly onDrive?: (symbol: string, level: Level, timeNs: number) => void,
  ) {
    this.level = new Uint8Array(symbols.length).fill(OPEN);
    this.output = new Uint8Array(symbols.length).fill(OPEN);
    this.changedNs = new Float64Array(symbols.length).fill(NEVER);
  }

  index(symbol: string): number {
    return this.symbols.indexOf(symbol);
  }

  /** DB0 to DB7. */
  dataBus(): number[] {
    return Array.from({ length: 8 }, (_, bit) => this.index(`DB${bit}`));
  }

  set(pin: number, level: number, timeNs: number): void {
    this.level[pin] = level;
    this.changedNs[pin] = timeNs;
  }

  /** Reads a pin as the chip does. One that floats reads high. */
  sample(pin: number, timeNs: number): number {
    const level = this.level[pin];
    if (level <= HIGH) return level;
    this.floats(pin, timeNs);
    return HIGH;
  }

  floats(pin: number, timeNs: number): void {
    const state = this.level[pin] === OPEN ? "undriven" : "at an unknown level";
    this.log.violation("floating", timeNs, `${this.symbols[pin]} is ${state} when the chip samples it`);
  }

  drive(pin: number, level: number, timeNs: number): void {
    if (this.output[pin] === level) return;
    this.output[pin] = level;
    this.onDrive?.(this.symbols[pin], LEVELS[level], timeNs);
  }

  checkContention(pin: number, timeNs: number): void {
    const own = this.output[pin];
    const other = this.level[pin];
    if (own === OPEN || other === OPEN || own === other || (this.recorded && other !== UNKNOWN)) return;
    this.log.violation(
      "contention",
      timeNs,
      `the panel drives ${this.symbols[pin]} ${own ? "high" : "low"} against the board`,
    );
  }
}
