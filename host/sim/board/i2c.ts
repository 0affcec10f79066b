/** The RP2040's I2C controller (a Synopsys DW_apb_i2c) as a master, with its traffic as timed open-drain edges. */
import { BasePeripheral, FIFO, type RP2040 } from "rp2040js";
import { type Alarm, type Clock, NS_PER_SECOND } from "./clock";
import { Line } from "./pads";

export const I2c = {
  CON: 0x00,
  TAR: 0x04,
  DATA_CMD: 0x10,
  HIGH_COUNT: 0x1c,
  LOW_COUNT: 0x20,
  RAW_INTR_STAT: 0x34,
  RX_TL: 0x38,
  TX_TL: 0x3c,
  CLR_INTR: 0x40,
  CLR_TX_ABRT: 0x54,
  CLR_STOP_DET: 0x60,
  ENABLE: 0x6c,
  STATUS: 0x70,
  TXFLR: 0x74,
  RXFLR: 0x78,
  SDA_HOLD: 0x7c,
  ABORT_SOURCE: 0x80,
  ENABLE_STATUS: 0x9c,
  SPIKE_LENGTH: 0xa0,
} as const;
export const I2cCommand = { READ: 1 << 8, STOP: 1 << 9, RESTART: 1 << 10 } as const;
export const I2cEvent = { RX_FULL: 1 << 2, TX_OVER: 1 << 3, TX_EMPTY: 1 << 4, TX_ABORT: 1 << 6, STOP: 1 << 9 } as const;
/** In CON: TX_EMPTY waits for the end of the last command. */
export const TX_EMPTY_CONTROL = 1 << 8;

const Abort = { ADDRESS_NACK: 1, DATA_NACK: 1 << 3, ARBITRATION: 1 << 12, USER: 1 << 16 } as const;
const Status = { ACTIVE: 1 | (1 << 5), TX_NOT_FULL: 2, TX_EMPTY: 4, RX_NOT_EMPTY: 8, RX_FULL: 16 } as const;
const Enable = { ON: 1, ABORT: 2 } as const;
const FIFO_DEPTH = 16;
/** The controller stretches the counts by these cycles; the high time also by the spike filter. */
const EXTRA_CYCLES = { high: 7, low: 1 };
const RESET_VALUES = [
  [I2c.CON, 0x65],
  [I2c.TAR, 0x55],
  [I2c.HIGH_COUNT, 6],
  [I2c.LOW_COUNT, 13],
  [I2c.SDA_HOLD, 1],
  [I2c.SPIKE_LENGTH, 7],
] as const;

/** Yields the cycles until its next step, or `STALL` to wait for a register write. */
type Steps<Result = void> = Generator<number, Result>;
const STALL = -1;

export class I2cUnit extends BasePeripheral {
  readonly scl = new Line();
  readonly sda = new Line();
  private readonly tx = new FIFO(FIFO_DEPTH);
  private readonly rx = new FIFO(FIFO_DEPTH);
  private readonly alarm: Alarm;
  private settings = new Map<number, number>();
  private events = 0;
  private abortSource = 0;
  private shifting = false;
  private transfer?: Steps;
  private stoppedNs = -Infinity;

  constructor(
    mcu: RP2040,
    private readonly clock: Clock,
  ) {
    super(mcu, "I2C");
    this.alarm = clock.createAlarm(() => this.step());
    this.reset();
  }

  get busy(): boolean {
    return this.alarm.due !== Infinity;
  }

  reset(): void {
    this.alarm.cancel();
    this.tx.reset();
    this.rx.reset();
    this.settings = new Map<number, number>(RESET_VALUES);
    this.events = this.abortSource = 0;
    this.shifting = false;
    this.transfer = undefined;
    this.sda.set("z");
    this.scl.set("z");
  }

  override readUint32(offset: number): number {
    switch (offset) {
      case I2c.DATA_CMD:
        return this.rx.pull();
      case I2c.CLR_INTR:
        return this.clear(~0);
      case I2c.CLR_TX_ABRT:
        return this.clear(I2cEvent.TX_ABORT);
      case I2c.CLR_STOP_DET:
        return this.clear(I2cEvent.STOP);
      case I2c.TXFLR:
        return this.tx.itemCount;
      case I2c.RXFLR:
        return this.rx.itemCount;
      case I2c.ABORT_SOURCE:
        return this.abortSource;
      case I2c.ENABLE_STATUS:
        return this.setting(I2c.ENABLE) & Enable.ON;
      case I2c.RAW_INTR_STAT: {
        const unfinished = this.shifting && this.setting(I2c.CON) & TX_EMPTY_CONTROL;
        const empty = this.tx.itemCount <= this.setting(I2c.TX_TL) && !unfinished;
        return (
          this.events |
          (empty ? I2cEvent.TX_EMPTY : 0) |
          (this.rx.itemCount > this.setting(I2c.RX_TL) ? I2cEvent.RX_FULL : 0)
        );
      }
      case I2c.STATUS:
        return (
          (this.transfer ? Status.ACTIVE : 0) |
          (this.tx.full ? 0 : Status.TX_NOT_FULL) |
          (this.tx.empty ? Status.TX_EMPTY : 0) |
          (this.rx.empty ? 0 : Status.RX_NOT_EMPTY) |
          (this.rx.full ? Status.RX_FULL : 0)
        );
      default:
        return this.setting(offset);
    }
  }

  override writeUint32(offset: number, value: number): void {
    if (offset !== I2c.DATA_CMD) {
      this.settings.set(offset, value);
      if (offset === I2c.ENABLE) this.enableChanged(value);
    } else if (this.tx.full) {
      this.events |= I2cEvent.TX_OVER;
    } else if (this.setting(I2c.ENABLE) & Enable.ON && !(this.events & I2cEvent.TX_ABORT)) {
      // After an abort the FIFO stays flushed until the abort is cleared.
      this.tx.push(value);
      this.transfer ??= this.transact();
    }
    if (!this.busy) this.step();
  }

  private enableChanged(value: number): void {
    if (value & Enable.ABORT) this.abort(Abort.USER);
    if (!(value & Enable.ON)) {
      this.tx.reset();
      this.rx.reset();
    }
    this.settings.set(I2c.ENABLE, value & Enable.ON);
  }

  private setting(offset: number): number {
    return this.settings.get(offset) ?? 0;
  }

  private clear(events: number): number {
    this.events &= ~events;
    if (events & I2cEvent.TX_ABORT) this.abortSource = 0;
    return 0;
  }

  private get cycleNs(): number {
    return NS_PER_SECOND / this.rp2040.clkSys;
  }

  private get highCycles(): number {
    return this.setting(I2c.HIGH_COUNT) + this.setting(I2c.SPIKE_LENGTH) + EXTRA_CYCLES.high;
  }

  private get lowCycles(): number {
    return this.setting(I2c.LOW_COUNT) + EXTRA_CYCLES.low;
  }

  private step(): void {
    const step = this.transfer?.next();
    if (step?.done) {
      this.transfer = this.tx.empty ? undefined : this.transact();
      this.step();
    } else if (step && step.value !== STALL) {
      this.alarm.schedule(step.value * this.cycleNs);
    }
  }

  private abort(source: number): false {
    this.abortSource |= source;
    this.events |= I2cEvent.TX_ABORT;
    this.tx.reset();
    return false;
  }

  /** From a start condition to the stop. */
  private *transact(): Steps {
    yield Math.max(0, this.lowCycles - (this.clock.nanos - this.stoppedNs) / this.cycleNs);
    let direction: number | undefined;
    for (let going = true; going;) {
      // With nothing to send and no stop asked for, the master holds the clock low.
      while (this.tx.empty && !this.abortSource) yield STALL;
      if (this.tx.empty) break;
      const command = this.tx.pull();
      const reads = command & I2cCommand.READ;
      this.shifting = true;
      if (reads !== direction || command & I2cCommand.RESTART)
        going = yield* this.address(reads, direction !== undefined);
      direction = reads;
      if (going && reads) yield* this.receive(!(command & I2cCommand.STOP));
      else if (going) going = yield* this.send(command, Abort.DATA_NACK);
      this.shifting = false;
      going &&= !(command & I2cCommand.STOP);
    }
    if (this.scl.level === 0) {
      yield* this.raiseClock(false);
      yield this.highCycles;
    }
    this.sda.set("z");
    this.stoppedNs = this.clock.nanos;
    this.events |= I2cEvent.STOP;
  }

  private *address(reads: number, repeated: boolean): Steps<boolean> {
    if (repeated) {
      yield* this.raiseClock(true);
      yield this.lowCycles;
    }
    this.sda.set(0);
    yield this.highCycles;
    this.scl.set(0);
    return yield* this.send((this.setting(I2c.TAR) << 1) | (reads ? 1 : 0), Abort.ADDRESS_NACK);
  }

  private *send(byte: number, refusal: number): Steps<boolean> {
    for (let mask = 0x80; mask; mask >>= 1) {
      yield* this.raiseClock(Boolean(byte & mask));
      yield this.highCycles;
      if (byte & mask && !this.sda.read(true)) return this.abort(Abort.ARBITRATION);
      this.scl.set(0);
    }
    return (yield* this.pulse(true)) ? this.abort(refusal) : true;
  }

  private *receive(acknowledge: boolean): Steps {
    let byte = 0;
    for (let bit = 0; bit < 8; bit++) byte = (byte << 1) | Number(yield* this.pulse(true));
    yield* this.pulse(!acknowledge);
    this.rx.push(byte);
  }

  /** The low half of a clock period, in which the data changes. */
  private *raiseClock(data: boolean): Steps {
    const hold = Math.min(this.setting(I2c.SDA_HOLD) & 0xffff, this.lowCycles);
    yield hold;
    this.sda.set(data ? "z" : 0);
    yield this.lowCycles - hold;
    this.scl.set("z");
  }

  private *pulse(data: boolean): Steps<boolean> {
    yield* this.raiseClock(data);
    yield this.highCycles;
    const level = this.sda.read(true);
    this.scl.set(0);
    return level;
  }
}
