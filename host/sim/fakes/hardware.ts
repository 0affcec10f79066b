/** What both fakes need of the chip, done through its registers as the Pico SDK does. Pins are pad numbers. */
import { Chip } from "../board/chip";
import { type Alarm, NS_PER_SECOND } from "../board/clock";
import { I2c, I2cCommand, I2cEvent, I2cUnit, TX_EMPTY_CONTROL } from "../board/i2c";
import { Line, PadFunction } from "../board/pads";
import { Spi, SpiControl, SpiStatus } from "../board/spi";
import type { Fake } from "./fake";
import type { Steps } from "./js/code";

const Sio = { OUT_SET: 0x14, OUT_CLEAR: 0x18, ENABLE_SET: 0x24, ENABLE_CLEAR: 0x28 } as const;
const Pull = { DOWN: 1 << 2, UP: 1 << 3 } as const;
const CLOCK_HZ = { rp2040: 125e6, rp2350: 150e6, stm32f401: 84e6 } as const;
/** From one pin write to the next inside a built-in. The firmware takes at least twice as long. */
const PIN_WRITE_NS = 250;
const SPI_FIFO_DEPTH = 8;
const EIGHT_BIT_FRAMES = 7;
const SDA_HOLD_SECONDS = 300e-9;

export type I2cFailure = "refused" | "timeout";

export class Hardware {
  readonly chip: Chip;
  private readonly pwmAlarms = new Map<number, Alarm>();
  /** The I2C units whose last transfer ended without a stop. */
  private readonly holding = new Set<number>();

  constructor(private readonly fake: Fake) {
    const { board, clock, pads } = fake.desk;
    this.chip = new Chip(clock, pads);
    this.chip.clkSys = this.chip.clkPeri = CLOCK_HZ[board.chip];
    while (this.chip.i2cUnits.length < board.i2c.length) this.chip.i2cUnits.push(new I2cUnit(this.chip, clock));
  }

  /** `line` overrides the chip's own pinout. */
  setFunction(pin: number, padFunction: number, line?: Line): void {
    this.pwmAlarms.get(pin)?.cancel();
    if (line) this.chip.routes.set(pin, line);
    else this.chip.routes.delete(pin);
    this.chip.gpio[pin].ctrl = padFunction;
    this.chip.gpio[pin].checkForUpdates();
  }

  setPulls(pin: number, up: boolean, down: boolean): void {
    const gpio = this.chip.gpio[pin];
    gpio.padValue = (gpio.padValue & ~(Pull.UP | Pull.DOWN)) | (up ? Pull.UP : 0) | (down ? Pull.DOWN : 0);
    gpio.checkForUpdates();
  }

  setOutput(pin: number, enabled: boolean): void {
    this.chip.sio.writeUint32(enabled ? Sio.ENABLE_SET : Sio.ENABLE_CLEAR, 1 << pin);
  }

  isOutput(pin: number): boolean {
    return Boolean(this.chip.sio.gpioOutputEnable & (1 << pin));
  }

  put(pin: number, high: boolean): void {
    this.chip.sio.writeUint32(high ? Sio.OUT_SET : Sio.OUT_CLEAR, 1 << pin);
  }

  latched(pin: number): boolean {
    return Boolean(this.chip.sio.gpioValue & (1 << pin));
  }

  read(pin: number): 0 | 1 {
    return this.chip.gpio[pin].inputValue ? 1 : 0;
  }

  /** Takes the time of a pin write. Returns true if the time of the run is up. */
  settle(): boolean {
    return this.fake.spend(PIN_WRITE_NS);
  }

  pwm(pin: number, frequency: number, duty: number): void {
    const line = new Line();
    const periodNs = NS_PER_SECOND / frequency;
    const toggle = (): void => {
      line.set(line.level === 1 ? 0 : 1);
      alarm.schedule(periodNs * (line.level === 1 ? duty : 1 - duty));
    };
    const alarm = this.fake.desk.clock.createAlarm(toggle);
    line.set(duty > 0 ? 1 : 0);
    this.setFunction(pin, PadFunction.PWM, line);
    this.pwmAlarms.set(pin, alarm);
    if (duty > 0 && duty < 1) alarm.schedule(periodNs * duty);
  }

  /** The pin keeps its level. */
  stopPwm(pin: number): void {
    this.pwmAlarms.get(pin)?.cancel();
  }

  openSpi(bus: number, baud: number, mode: number): void {
    this.chip.spiUnits[bus].reset();
    this.setSpiClock(bus, baud, mode);
  }

  /** The fastest clock that is not above `baud`. */
  setSpiClock(bus: number, baud: number, mode: number): void {
    const unit = this.chip.spiUnits[bus];
    const { clkPeri } = this.chip;
    let prescale = 2;
    while (prescale < 254 && clkPeri >= prescale * 256 * baud) prescale += 2;
    let divider = 256;
    while (divider > 1 && Math.floor(clkPeri / (prescale * (divider - 1))) <= baud) divider--;
    const format = (mode & 2 ? SpiControl.POLARITY : 0) | (mode & 1 ? SpiControl.PHASE : 0) | EIGHT_BIT_FRAMES;
    unit.writeUint32(Spi.CPSR, prescale);
    unit.writeUint32(Spi.CR0, ((divider - 1) << SpiControl.RATE_SHIFT) | format);
    unit.writeUint32(Spi.CR1, SpiControl.ENABLE);
  }

  /** Returns when the last bit has left. Bytes that someone else left unread come first, as on the chip. */
  *spiTransfer(bus: number, bytes: ArrayLike<number>, reads = true): Steps<Uint8Array> {
    const unit = this.chip.spiUnits[bus];
    const status = (bit: number): boolean => Boolean(unit.readUint32(Spi.SR) & bit);
    const received = new Uint8Array(bytes.length);
    let sent = 0;
    let taken = 0;
    yield* this.fake.wait(Infinity, () => {
      while (status(SpiStatus.RX_NOT_EMPTY)) received[taken++] = unit.readUint32(Spi.DR);
      while (sent < bytes.length && sent < taken + SPI_FIFO_DEPTH && status(SpiStatus.TX_NOT_FULL))
        unit.writeUint32(Spi.DR, bytes[sent++] & 0xff);
      return sent === bytes.length && (reads ? taken >= sent : !status(SpiStatus.BUSY));
    });
    if (this.settle()) yield;
    return received;
  }

  openI2c(bus: number, baud: number): void {
    const unit = this.chip.i2cUnits[bus];
    const period = Math.round(this.chip.clkSys / baud);
    const low = Math.floor((period * 3) / 5);
    this.closeI2c(bus);
    unit.writeUint32(I2c.CON, unit.readUint32(I2c.CON) | TX_EMPTY_CONTROL);
    unit.writeUint32(I2c.LOW_COUNT, low);
    unit.writeUint32(I2c.HIGH_COUNT, period - low);
    unit.writeUint32(I2c.SPIKE_LENGTH, Math.max(1, low >> 4));
    unit.writeUint32(I2c.SDA_HOLD, Math.floor(this.chip.clkSys * SDA_HOLD_SECONDS) + 1);
    unit.writeUint32(I2c.ENABLE, 1);
  }

  closeI2c(bus: number): void {
    this.chip.i2cUnits[bus].reset();
    this.holding.delete(bus);
  }

  /** Writes `data`, or reads that many bytes if it is a number. */
  *i2cTransfer(
    bus: number,
    address: number,
    data: ArrayLike<number> | number,
    stop: boolean,
    timeoutNs: number,
  ): Steps<Uint8Array | I2cFailure> {
    const unit = this.chip.i2cUnits[bus];
    const { clock } = this.fake.desk;
    const deadline = clock.nanos + timeoutNs;
    const until = (event: number): Steps<boolean> =>
      this.fake.wait(deadline - clock.nanos, () => Boolean(unit.readUint32(I2c.RAW_INTR_STAT) & event));
    const received = new Uint8Array(typeof data === "number" ? data : data.length);
    const restart = this.holding.delete(bus) ? I2cCommand.RESTART : 0;
    unit.writeUint32(I2c.ENABLE, 0);
    unit.writeUint32(I2c.TAR, address & 0x7f);
    unit.writeUint32(I2c.ENABLE, 1);
    for (let index = 0; index < received.length; index++) {
      const ends = stop && index === received.length - 1;
      unit.writeUint32(
        I2c.DATA_CMD,
        (typeof data === "number" ? I2cCommand.READ : data[index] & 0xff) |
          (index ? 0 : restart) |
          (ends ? I2cCommand.STOP : 0),
      );
      if (!(yield* until(I2cEvent.TX_EMPTY))) return "timeout";
      const refused = unit.readUint32(I2c.ABORT_SOURCE);
      if (refused || ends) {
        yield* this.fake.wait(deadline - clock.nanos, () => !unit.busy);
        unit.readUint32(I2c.CLR_INTR);
      }
      if (refused) return "refused";
      received[index] = unit.readUint32(I2c.DATA_CMD);
    }
    if (!stop) this.holding.add(bus);
    return received;
  }
}
