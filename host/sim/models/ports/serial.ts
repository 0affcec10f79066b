/** SPI: bits are taken on rising clock edges, most significant first, while the select is low. */
import type { Log, OpenFindings } from "../log";
import { HIGH, LOW, NEVER, NO_PIN, OPEN, UNKNOWN, type Pins } from "../pins";
import type { Port, Target } from "./port";
import { SelectWatch } from "./select";

/** Nanoseconds, like `SerialTiming`. */
export interface ClockTiming {
  readonly cycle: number;
  readonly high: number;
  readonly low: number;
}

export interface SerialTiming {
  readonly write: ClockTiming;
  readonly read?: ClockTiming;
  readonly addressSetup: number;
  readonly addressHold: number;
  readonly dataSetup: number;
  readonly dataHold: number;
  readonly selectSetup: number;
  readonly selectHold: number;
}

export interface SerialLines {
  readonly select: string;
  readonly clock: string;
  readonly data: string;
  /** Sampled with the last bit of each byte. */
  readonly register?: string;
}

export interface SerialTarget extends Target {
  /** Whether the chip sends the next byte. */
  isAnswering?(): boolean;
  deselected?(): void;
}

export class SerialPort implements Port {
  private readonly select: number;
  private readonly clock: number;
  private readonly data: number;
  private readonly register: number;
  private readonly selectWatch: SelectWatch;
  private selected = false;
  private bits = 0;
  private byte = 0;
  private reading = false;
  private riseNs = NEVER;
  private fallNs = NEVER;
  private bitTakenNs = NEVER;
  private byteTakenNs = NEVER;
  private clockTiming: ClockTiming;

  constructor(
    private readonly pins: Pins,
    private readonly log: Log,
    private readonly lines: SerialLines,
    private readonly timing: SerialTiming,
    private readonly target: SerialTarget,
  ) {
    this.select = pins.index(lines.select);
    this.clock = pins.index(lines.clock);
    this.data = pins.index(lines.data);
    this.register = lines.register ? pins.index(lines.register) : NO_PIN;
    this.selectWatch = new SelectWatch(pins, log, this.select, this.clock);
    this.clockTiming = timing.write;
  }

  restart(timeNs: number): void {
    this.selected = this.pins.level[this.select] === LOW;
    this.bits = 0;
    this.reading = false;
    this.riseNs = this.fallNs = NEVER;
    this.clockTiming = this.timing.write;
    this.target.deselected?.();
    this.pins.drive(this.data, OPEN, timeNs);
  }

  conclude(open: OpenFindings): void {
    this.selectWatch.conclude(open);
  }

  changed(pin: number, previous: number, timeNs: number): void {
    const { log, lines, timing } = this;
    const level = this.pins.level[pin];
    if (pin === this.clock) {
      if (!this.selected) this.selectWatch.changed(pin, previous, timeNs);
      else if (level === HIGH && previous === LOW) this.rise(timeNs);
      else if (level === LOW && previous === HIGH) this.fall(timeNs);
      else if (level === UNKNOWN && previous <= HIGH) this.pins.floats(pin, timeNs);
    } else if (pin === this.select) {
      this.selectWatch.changed(pin, previous, timeNs);
      if (this.selected && level === HIGH)
        log.atLeast("hold", lines.select, "select hold time", timeNs - this.riseNs, timing.selectHold, timeNs);
      if (this.selected || level === LOW) this.restart(timeNs);
    } else if (level !== OPEN) {
      if (pin === this.data)
        log.atLeast("hold", lines.data, "data hold time", timeNs - this.bitTakenNs, timing.dataHold, timeNs);
      else if (pin === this.register)
        log.atLeast(
          "hold",
          this.pins.symbols[pin],
          "address hold time",
          timeNs - this.byteTakenNs,
          timing.addressHold,
          timeNs,
        );
    }
  }

  private fall(timeNs: number): void {
    this.log.atLeast("pulse", this.lines.clock, "high time", timeNs - this.riseNs, this.clockTiming.high, timeNs);
    this.fallNs = timeNs;
    if (!this.bits && this.timing.read) {
      this.reading = this.target.isAnswering?.() ?? false;
      this.clockTiming = this.reading ? this.timing.read : this.timing.write;
      if (this.reading) this.byte = this.target.peek?.(true, timeNs) ?? 0;
      else this.pins.drive(this.data, OPEN, timeNs);
    }
    if (this.reading) this.pins.drive(this.data, (this.byte >> (7 - this.bits)) & 1, timeNs);
  }

  private rise(timeNs: number): void {
    const { log, lines, timing, pins } = this;
    if (this.riseNs === NEVER)
      log.atLeast(
        "setup",
        lines.select,
        "select setup time",
        timeNs - pins.changedNs[this.select],
        timing.selectSetup,
        timeNs,
      );
    log.atLeast("cycle", lines.clock, "cycle time", timeNs - this.riseNs, this.clockTiming.cycle, timeNs);
    log.atLeast("pulse", lines.clock, "low time", timeNs - this.fallNs, this.clockTiming.low, timeNs);
    this.riseNs = timeNs;
    if (this.reading) {
      // The board has until this edge to turn the line around.
      pins.checkContention(this.data, timeNs);
      if (pins.recorded && pins.level[this.data] <= HIGH)
        this.byte = (this.byte & ~(0x80 >> this.bits)) | (pins.level[this.data] << (7 - this.bits));
    } else {
      log.atLeast("setup", lines.data, "data setup time", timeNs - pins.changedNs[this.data], timing.dataSetup, timeNs);
      this.byte = ((this.byte << 1) | pins.sample(this.data, timeNs)) & 0xff;
      this.bitTakenNs = timeNs;
    }
    if (++this.bits < 8) return;
    this.bits = 0;
    const isData = this.sampleRegister(timeNs);
    if (this.reading) this.target.finishRead(isData, this.byte, timeNs);
    else this.target.write(isData, this.byte, timeNs);
  }

  private sampleRegister(timeNs: number): boolean {
    const { pins, register } = this;
    if (register === NO_PIN) return false;
    this.log.atLeast(
      "setup",
      pins.symbols[register],
      "address setup time",
      timeNs - pins.changedNs[register],
      this.timing.addressSetup,
      timeNs,
    );
    this.byteTakenNs = timeNs;
    return pins.sample(register, timeNs) === HIGH;
  }
}
