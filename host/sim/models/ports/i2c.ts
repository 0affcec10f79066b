/** An I2C target. Pull-ups hold a released line high. */
import { hex, type Log, type OpenFindings, type TimingRule } from "../log";
import { HIGH, LOW, NEVER, OPEN, UNKNOWN, type Pins } from "../pins";
import type { Port } from "./port";

/** Nanoseconds. */
export interface I2cTiming {
  readonly cycle: number;
  readonly low: number;
  readonly high: number;
  readonly dataSetup: number;
  readonly startSetup: number;
  readonly startHold: number;
  readonly stopSetup: number;
  readonly busFree: number;
}

export interface I2cTarget {
  readonly address: number;
  /** A write transfer begins. */
  addressed?(): void;
  receive(byte: number, timeNs: number): void;
  /** Absent where the chip cannot be read. */
  send?(timeNs: number): number;
}

type Phase = "idle" | "address" | "write" | "read";
type Shortfall = Parameters<Log["atLeast"]>;

const ACKNOWLEDGE_BIT = 9;

export class I2cPort implements Port {
  private readonly scl: number;
  private readonly sda: number;
  private clockHigh = true;
  private dataHigh = true;
  private phase: Phase = "idle";
  private sending = false;
  private bits = 0;
  private byte = 0;
  private riseNs = NEVER;
  private fallNs = NEVER;
  private dataNs = NEVER;
  private startNs = NEVER;
  private stopNs = NEVER;
  /** Broken times count once their byte is complete: it may be for another chip, or be cut off by a restart. */
  private readonly shortfalls: Shortfall[] = [];
  private answered = false;
  private stranger?: { address: number; timeNs: number };

  constructor(
    private readonly pins: Pins,
    private readonly log: Log,
    private readonly timing: I2cTiming,
    private readonly target: I2cTarget,
  ) {
    this.scl = pins.index("SCL");
    this.sda = pins.index("SDA");
  }

  restart(timeNs: number): void {
    this.phase = "idle";
    this.clockHigh = this.pins.level[this.scl] !== LOW;
    this.dataHigh = this.pins.level[this.sda] !== LOW;
    this.pins.drive(this.sda, OPEN, timeNs);
  }

  conclude(open: OpenFindings): void {
    if (this.answered || !this.stranger) return;
    const message = `the panel's I2C address is ${hex(this.target.address)}, but the board called ${hex(this.stranger.address)}`;
    open.warnings.push({ timeNs: this.stranger.timeNs, rule: "no-answer", message });
  }

  changed(pin: number, _previous: number, timeNs: number): void {
    const level = this.pins.level[pin];
    if (pin === this.sda) return this.followData(timeNs);
    if (pin !== this.scl) return;
    if (level === UNKNOWN && this.phase !== "idle") this.pins.floats(pin, timeNs);
    if (this.clockHigh === (level !== LOW)) return;
    this.clockHigh = !this.clockHigh;
    if (this.clockHigh) this.rise(timeNs);
    else this.fall(timeNs);
  }

  private check(
    rule: TimingRule,
    pin: string,
    what: string,
    measuredNs: number,
    limitNs: number,
    timeNs: number,
  ): void {
    if (this.log.isShort(measuredNs, limitNs)) this.shortfalls.push([rule, pin, what, measuredNs, limitNs, timeNs]);
  }

  private followData(timeNs: number): void {
    const high = this.pins.level[this.sda] !== LOW && this.pins.output[this.sda] !== LOW;
    if (high === this.dataHigh) return;
    this.dataHigh = high;
    this.dataNs = timeNs;
    if (!this.clockHigh) return;
    if (high) this.stop(timeNs);
    else this.start(timeNs);
  }

  private start(timeNs: number): void {
    const repeated = this.phase !== "idle" && this.bits === 1;
    this.shortfalls.length = 0;
    if (repeated)
      this.check("setup", "SDA", "repeated START setup time", timeNs - this.riseNs, this.timing.startSetup, timeNs);
    else this.check("setup", "SDA", "bus free time", timeNs - this.stopNs, this.timing.busFree, timeNs);
    this.phase = "address";
    this.sending = false;
    this.bits = 0;
    this.startNs = timeNs;
    this.riseNs = NEVER;
  }

  private stop(timeNs: number): void {
    // Both lines rise at once when a board is reset.
    const deliberate = timeNs > this.riseNs;
    if (deliberate && this.phase === "write" && this.bits === 1) {
      this.log.atLeast("setup", "SDA", "STOP setup time", timeNs - this.riseNs, this.timing.stopSetup, timeNs);
    }
    this.phase = "idle";
    this.stopNs = deliberate ? timeNs : NEVER;
  }

  private rise(timeNs: number): void {
    const { timing } = this;
    const lastRiseNs = this.riseNs;
    this.riseNs = timeNs;
    if (this.phase === "idle") return;
    this.check("cycle", "SCL", "cycle time", timeNs - lastRiseNs, timing.cycle, timeNs);
    this.check("pulse", "SCL", "low time", timeNs - this.fallNs, timing.low, timeNs);
    this.pins.checkContention(this.sda, timeNs);
    if (++this.bits === ACKNOWLEDGE_BIT) {
      if (this.sending && this.dataHigh) this.phase = "idle";
      if (!this.sending && this.pins.recorded && this.pins.level[this.sda] === HIGH)
        this.log.warning("no-answer", timeNs, "the recorded panel does not acknowledge");
    } else if (!this.sending) {
      this.check("setup", "SDA", "data setup time", timeNs - this.dataNs, timing.dataSetup, timeNs);
      if (this.pins.level[this.sda] === UNKNOWN) this.pins.floats(this.sda, timeNs);
      this.byte = ((this.byte << 1) | Number(this.dataHigh)) & 0xff;
    }
  }

  private fall(timeNs: number): void {
    this.fallNs = timeNs;
    if (this.phase === "idle") return;
    if (this.riseNs === NEVER)
      this.check("hold", "SCL", "START hold time", timeNs - this.startNs, this.timing.startHold, timeNs);
    else this.check("pulse", "SCL", "high time", timeNs - this.riseNs, this.timing.high, timeNs);
    let pullLow = false;
    if (this.bits === ACKNOWLEDGE_BIT) {
      this.bits = 0;
      this.sending = this.phase === "read";
      if (this.sending) this.byte = this.target.send?.(timeNs) ?? 0xff;
    }
    if (this.bits === 8) pullLow = this.finishByte(timeNs);
    else if (this.sending) pullLow = !((this.byte << this.bits) & 0x80);
    this.pins.drive(this.sda, pullLow ? LOW : OPEN, timeNs);
    this.followData(timeNs);
  }

  /** Returns whether to acknowledge. */
  private finishByte(timeNs: number): boolean {
    if (this.phase === "address") this.phase = this.takeAddress(timeNs);
    else if (this.phase === "write") this.target.receive(this.byte, timeNs);
    if (this.phase === "idle") return false;
    if (this.shortfalls.length) for (const shortfall of this.shortfalls.splice(0)) this.log.atLeast(...shortfall);
    return !this.sending;
  }

  private takeAddress(timeNs: number): Phase {
    const address = this.byte >> 1;
    if (address !== this.target.address) {
      this.stranger ??= { address, timeNs };
      return "idle";
    }
    this.answered = true;
    if (!(this.byte & 1)) {
      this.target.addressed?.();
      return "write";
    }
    if (this.target.send) return "read";
    this.log.warning("no-answer", timeNs, "nothing can be read from this panel over I2C");
    return "idle";
  }
}
