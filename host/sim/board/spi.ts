/** The RP2040's SPI controller (an Arm PL022) as a master, with its traffic as timed edges. */
import { BasePeripheral, FIFO, type RP2040 } from "rp2040js";
import { type Alarm, type Clock, NS_PER_SECOND } from "./clock";
import { Line } from "./pads";

export const Spi = { CR0: 0x00, CR1: 0x04, DR: 0x08, SR: 0x0c, CPSR: 0x10, RIS: 0x18, ICR: 0x20 } as const;
export const SpiControl = { POLARITY: 1 << 6, PHASE: 1 << 7, RATE_SHIFT: 8, ENABLE: 1 << 1 } as const;
export const SpiStatus = { TX_EMPTY: 1, TX_NOT_FULL: 2, RX_NOT_EMPTY: 4, RX_FULL: 8, BUSY: 16 } as const;

const FIFO_DEPTH = 8;
const OVERRUN = 1;

export class SpiUnit extends BasePeripheral {
  readonly sck = new Line();
  readonly mosi = new Line();
  readonly miso = new Line();
  private readonly tx = new FIFO(FIFO_DEPTH);
  private readonly rx = new FIFO(FIFO_DEPTH);
  private readonly alarm: Alarm;
  private control0 = 0;
  private control1 = 0;
  private prescale = 0;
  private overrun = false;
  /** Clock edges left in the frame on the wire. */
  private edges = 0;
  private halfPeriodNs = 0;
  private sending = 0;
  private received = 0;

  constructor(mcu: RP2040, clock: Clock) {
    super(mcu, "SPI");
    this.alarm = clock.createAlarm(() => this.edge());
    this.reset();
  }

  get busy(): boolean {
    return this.edges > 0;
  }

  reset(): void {
    this.alarm.cancel();
    this.tx.reset();
    this.rx.reset();
    this.control0 = this.control1 = this.prescale = this.edges = 0;
    this.overrun = false;
    this.sck.set(0);
    this.mosi.set(0);
  }

  override readUint32(offset: number): number {
    switch (offset) {
      case Spi.CR0:
        return this.control0;
      case Spi.CR1:
        return this.control1;
      case Spi.DR:
        return this.rx.pull();
      case Spi.CPSR:
        return this.prescale;
      case Spi.RIS:
        return this.overrun ? OVERRUN : 0;
      case Spi.SR:
        return (
          (this.tx.empty ? SpiStatus.TX_EMPTY : 0) |
          (this.tx.full ? 0 : SpiStatus.TX_NOT_FULL) |
          (this.rx.empty ? 0 : SpiStatus.RX_NOT_EMPTY) |
          (this.rx.full ? SpiStatus.RX_FULL : 0) |
          (this.busy || !this.tx.empty ? SpiStatus.BUSY : 0)
        );
      default:
        return 0;
    }
  }

  override writeUint32(offset: number, value: number): void {
    switch (offset) {
      case Spi.CR0:
        this.control0 = value & 0xffff;
        break;
      case Spi.CR1:
        this.control1 = value & 0xf;
        break;
      case Spi.DR:
        this.tx.push(value & 0xffff);
        break;
      case Spi.CPSR:
        this.prescale = value & 0xfe;
        break;
      case Spi.ICR:
        this.overrun &&= !(value & OVERRUN);
        break;
    }
    if (!this.busy) this.startFrame();
  }

  private startFrame(): void {
    if (!(this.control1 & SpiControl.ENABLE)) return;
    this.sck.set(this.control0 & SpiControl.POLARITY ? 1 : 0);
    if (this.tx.empty || !this.prescale) return;
    const divisor = this.prescale * ((this.control0 >> SpiControl.RATE_SHIFT) + 1);
    this.halfPeriodNs = (divisor * NS_PER_SECOND) / this.rp2040.clkPeri / 2;
    this.edges = 2 * ((this.control0 & 0xf) + 1);
    this.sending = this.tx.pull();
    this.received = 0;
    if (!(this.control0 & SpiControl.PHASE)) this.shiftOut();
    this.alarm.schedule(this.halfPeriodNs);
  }

  private shiftOut(): void {
    this.mosi.set((this.sending >> ((this.edges - 1) >> 1)) & 1 ? 1 : 0);
  }

  private edge(): void {
    const leading = this.edges % 2 === 0;
    const samples = leading === !(this.control0 & SpiControl.PHASE);
    if (samples) this.received = (this.received << 1) | Number(this.miso.read(false));
    this.sck.set(leading === !(this.control0 & SpiControl.POLARITY) ? 1 : 0);
    if (--this.edges) {
      if (!samples) this.shiftOut();
      this.alarm.schedule(this.halfPeriodNs);
      return;
    }
    this.overrun ||= this.rx.full;
    this.rx.push(this.received);
    this.startFrame();
  }
}
