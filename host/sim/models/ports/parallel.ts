/** An eight-line bus with a strobe: the 6800 and 8080 types. */
import type { Log, OpenFindings } from "../log";
import { HIGH, LOW, NEVER, NO_PIN, OPEN, UNKNOWN, type Pins } from "../pins";
import type { Port, Target } from "./port";
import { SelectWatch } from "./select";

/** Nanoseconds. */
export interface ParallelTiming {
  readonly cycle: number;
  readonly writePulse: number;
  readonly readPulse: number;
  readonly rest: number;
  readonly addressSetup: number;
  readonly addressHold: number;
  readonly dataSetup: number;
  readonly dataHold: number;
}

export interface ParallelLines {
  readonly strobe: string;
  readonly strobeActive: 0 | 1;
  readonly register: string;
  /** High to read. */
  readonly direction?: string;
  /** Active low. A cycle lasts while both it and the strobe are active. */
  readonly select?: string;
}

export interface ParallelTarget extends Target {
  /** The data lines in use, as a mask. `byte` is what a write would latch, and is absent for a read. */
  linesInUse?(isData: boolean, byte?: number): number;
}

const ALL_LINES = 0xff;
/** A recording's first pulse is no program's if it lasts this long: the strobe has rested active since boot. */
const RESTING_NS = 5e6;

export class ParallelPort implements Port {
  private readonly strobe: number;
  private readonly register: number;
  private readonly direction: number;
  private readonly select: number;
  private readonly data: number[];
  /** Each pin's bit in the data byte, or 0. */
  private readonly weight: Uint8Array;
  private readonly selectWatch?: SelectWatch;
  private active = false;
  private inCycle = false;
  private isData = false;
  private reading = false;
  private readByte = 0;
  private startNs = NEVER;
  private endNs = NEVER;
  private latchedLines = 0;
  private movedPin = NO_PIN;
  private movedNs = NEVER;

  constructor(
    private readonly pins: Pins,
    private readonly log: Log,
    private readonly lines: ParallelLines,
    private readonly timing: ParallelTiming,
    private readonly target: ParallelTarget,
  ) {
    this.strobe = pins.index(lines.strobe);
    this.register = pins.index(lines.register);
    this.direction = lines.direction ? pins.index(lines.direction) : NO_PIN;
    this.select = lines.select ? pins.index(lines.select) : NO_PIN;
    this.data = pins.dataBus();
    this.weight = new Uint8Array(pins.symbols.length);
    this.data.forEach((pin, bit) => (this.weight[pin] = 1 << bit));
    if (lines.select) this.selectWatch = new SelectWatch(pins, log, this.select, this.strobe);
  }

  restart(timeNs: number): void {
    this.active = this.isActive();
    this.abandon(timeNs);
    this.startNs = this.endNs = NEVER;
  }

  conclude(open: OpenFindings): void {
    this.selectWatch?.conclude(open);
  }

  changed(pin: number, previous: number, timeNs: number): void {
    if (pin === this.strobe || pin === this.select) return this.gateChanged(pin, previous, timeNs);
    // A line that is let go keeps its charge for far longer than any hold time.
    if (this.pins.level[pin] === OPEN) return;
    if (pin === this.register || pin === this.direction) return this.addressChanged(pin, timeNs);
    if (this.inCycle && this.reading) this.pins.checkContention(pin, timeNs);
    if (this.weight[pin] & this.latchedLines) {
      this.log.atLeast(
        "hold",
        this.pins.symbols[pin],
        "data hold time",
        timeNs - this.endNs,
        this.timing.dataHold,
        timeNs,
      );
    }
  }

  private isSelected(): boolean {
    return this.select === NO_PIN || this.pins.level[this.select] === LOW;
  }

  private isActive(): boolean {
    return this.pins.level[this.strobe] === this.lines.strobeActive && this.isSelected();
  }

  private gateChanged(pin: number, previous: number, timeNs: number): void {
    const level = this.pins.level[pin];
    this.selectWatch?.changed(pin, previous, timeNs);
    if (pin === this.strobe && level === UNKNOWN && previous <= HIGH && this.isSelected())
      this.pins.floats(pin, timeNs);
    if (this.active === this.isActive()) return;
    this.active = !this.active;
    if (this.active) this.begin(timeNs);
    else if (level > HIGH) this.abandon(timeNs);
    else if (this.inCycle) this.end(timeNs);
  }

  private addressChanged(pin: number, timeNs: number): void {
    if (!this.inCycle) {
      this.log.atLeast(
        "hold",
        this.pins.symbols[pin],
        "address hold time",
        timeNs - this.endNs,
        this.timing.addressHold,
        timeNs,
      );
    } else if (timeNs === this.startNs || this.restsSinceBoot(timeNs)) {
      this.release(timeNs);
      this.takeAddress(timeNs);
    } else if (this.movedPin === NO_PIN) {
      this.movedPin = pin;
      this.movedNs = timeNs;
    }
  }

  private restsSinceBoot(timeNs: number): boolean {
    return this.pins.recorded && this.endNs === NEVER && timeNs - this.startNs > RESTING_NS;
  }

  private begin(timeNs: number): void {
    this.log.atLeast("cycle", this.lines.strobe, "cycle time", timeNs - this.startNs, this.timing.cycle, timeNs);
    this.log.atLeast("pulse", this.lines.strobe, "time between pulses", timeNs - this.endNs, this.timing.rest, timeNs);
    this.inCycle = true;
    this.startNs = timeNs;
    this.movedPin = NO_PIN;
    this.takeAddress(timeNs);
  }

  private takeAddress(timeNs: number): void {
    const { pins } = this;
    this.isData = this.sampleAddress(this.register, timeNs);
    this.reading =
      this.direction !== NO_PIN && this.sampleAddress(this.direction, timeNs) && pins.level[this.direction] === HIGH;
    if (!this.reading || !this.target.peek) return;
    this.readByte = this.target.peek(this.isData, timeNs);
    const inUse = this.target.linesInUse?.(this.isData) ?? ALL_LINES;
    for (let bit = 0; bit < 8; bit++) {
      if (!((inUse >> bit) & 1)) continue;
      const pin = this.data[bit];
      pins.drive(pin, (this.readByte >> bit) & 1, timeNs);
      pins.checkContention(pin, timeNs);
    }
  }

  private sampleAddress(pin: number, timeNs: number): boolean {
    const { pins } = this;
    this.log.atLeast(
      "setup",
      pins.symbols[pin],
      "address setup time",
      timeNs - pins.changedNs[pin],
      this.timing.addressSetup,
      timeNs,
    );
    return pins.sample(pin, timeNs) === HIGH;
  }

  private end(timeNs: number): void {
    const { log, timing, lines } = this;
    log.atLeast(
      "pulse",
      lines.strobe,
      "pulse width",
      timeNs - this.startNs,
      this.reading ? timing.readPulse : timing.writePulse,
      timeNs,
    );
    if (this.movedPin !== NO_PIN) this.blameMovedAddress(timeNs);
    this.endNs = timeNs;
    this.latchedLines = 0;
    if (this.reading)
      this.target.finishRead(this.isData, this.pins.recorded ? this.byteOnLines() : this.readByte, timeNs);
    else this.latch(timeNs);
    this.abandon(timeNs);
  }

  /** An address line that moved during the pulse came late or left early, whichever edge is nearer. */
  private blameMovedAddress(endNs: number): void {
    const { log, timing, startNs, movedNs } = this;
    const symbol = this.pins.symbols[this.movedPin];
    if (movedNs - startNs < endNs - movedNs)
      log.atLeast("setup", symbol, "address setup time", startNs - movedNs, timing.addressSetup, endNs);
    else log.atLeast("hold", symbol, "address hold time", movedNs - endNs, timing.addressHold, endNs);
  }

  private byteOnLines(): number {
    let byte = 0;
    for (let bit = 0; bit < 8; bit++) if (this.pins.level[this.data[bit]] !== LOW) byte |= 1 << bit;
    return byte;
  }

  private latch(timeNs: number): void {
    const { pins, data } = this;
    const byte = this.byteOnLines();
    this.latchedLines = this.target.linesInUse?.(this.isData, byte) ?? ALL_LINES;
    for (let bit = 0; bit < 8; bit++) {
      if (!((this.latchedLines >> bit) & 1)) continue;
      const pin = data[bit];
      if (pins.level[pin] > HIGH) pins.floats(pin, timeNs);
      else
        this.log.atLeast(
          "setup",
          pins.symbols[pin],
          "data setup time",
          timeNs - pins.changedNs[pin],
          this.timing.dataSetup,
          timeNs,
        );
    }
    this.target.write(this.isData, byte, timeNs);
  }

  private abandon(timeNs: number): void {
    this.inCycle = false;
    this.release(timeNs);
  }

  private release(timeNs: number): void {
    if (!this.reading) return;
    this.reading = false;
    for (const pin of this.data) this.pins.drive(pin, OPEN, timeNs);
  }
}
