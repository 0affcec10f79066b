import { BasePeripheral, RP2040 } from "rp2040js";
import type { Clock } from "./clock";
import { I2cUnit } from "./i2c";
import { type Line, type Pad, PadFunction } from "./pads";
import { PioBlock } from "./pio";
import { SpiUnit } from "./spi";

export const FLASH_START = 0x10000000;
export const RAM_START = 0x20000000;
export const ADC_STEPS = 4096;
export const FIRST_ADC_PAD = 26;

/** rp2040js finds a peripheral by its address without the last three digits. */
const Page = { RESETS: 0x4000c, SPI: [0x4003c, 0x40040], I2C: [0x40044, 0x40048], PIO: [0x50200, 0x50300] } as const;
const ResetBit = { I2C0: 3, SPI0: 16 } as const;
const RESET_DONE = 0x8;
const TEMPERATURE_CHANNEL = 4;
/** The sensor gives 0.706 V at 27 °C. */
const ROOM_TEMPERATURE = 0.706 / 3.3;

class Resets extends BasePeripheral {
  private held = 0;

  constructor(private readonly chip: Chip) {
    super(chip, "RESETS");
  }

  override readUint32(offset: number): number {
    return offset === RESET_DONE ? 0x1ffffff : offset ? 0 : this.held;
  }

  override writeUint32(offset: number, value: number): void {
    if (offset) return;
    this.held = value;
    for (const index of [0, 1]) {
      if (value & (1 << (ResetBit.SPI0 + index))) this.chip.spiUnits[index].reset();
      if (value & (1 << (ResetBit.I2C0 + index))) this.chip.i2cUnits[index].reset();
    }
  }
}

/** An RP2040 from one reset to the next, with its pads on wires and its buses on the simulated clock. */
export class Chip extends RP2040 {
  readonly spiUnits: SpiUnit[];
  readonly i2cUnits: I2cUnit[];
  /** Overrides the chip's own pinout, for a fake's PWM and for a fake that poses as another chip. */
  readonly routes = new Map<number, Line>();
  /** Counts the edges on all pads. */
  inputChanges = 0;
  onInput?: (pad: number, high: boolean) => void;
  private readonly pioBlocks: PioBlock[];

  constructor(
    clock: Clock,
    private readonly pads: readonly Pad[],
  ) {
    super(clock);
    const ignore = (): void => {};
    this.logger = { debug: ignore, info: ignore, warn: ignore, error: ignore };
    this.spiUnits = Page.SPI.map((page) => (this.peripherals[page] = new SpiUnit(this, clock)));
    this.i2cUnits = Page.I2C.map((page) => (this.peripherals[page] = new I2cUnit(this, clock)));
    this.pioBlocks = Page.PIO.map(
      (page, index) => (this.peripherals[page] = this.pio[index] = new PioBlock(this, clock, index)),
    );
    this.peripherals[Page.RESETS] = new Resets(this);
    pads.forEach((pad, index) =>
      pad.bind(
        this.gpio[index],
        (selected) => this.routes.get(index) ?? this.lineFor(index, selected),
        (high) => {
          this.inputChanges++;
          this.onInput?.(index, high);
        },
      ),
    );
    const convert = this.adc.onADCRead;
    this.adc.onADCRead = (channel) => {
      this.adc.channelValues[channel] = this.sample(FIRST_ADC_PAD + channel);
      convert(channel);
    };
  }

  /** Whether a bus or a state machine still has work. */
  get busy(): boolean {
    const busy = (unit: { busy: boolean }): boolean => unit.busy;
    return this.spiUnits.some(busy) || this.i2cUnits.some(busy) || this.pioBlocks.some(busy);
  }

  /** What the ADC would read on a pad. */
  sample(pad: number): number {
    const wire = this.pads[pad]?.wire;
    const fraction =
      pad === FIRST_ADC_PAD + TEMPERATURE_CHANNEL ? ROOM_TEMPERATURE : (wire?.analog ?? Number(wire?.level === 1));
    return Math.min(ADC_STEPS - 1, Math.round(fraction * ADC_STEPS));
  }

  /** The base class would also erase all 16 MB of flash. */
  override reset(): void {
    this.core.reset();
    this.pwm.reset();
  }

  private lineFor(pad: number, selected: number): Line | undefined {
    if (selected === PadFunction.SPI) {
      const { miso, sck, mosi } = this.spiUnits[(pad >> 3) & 1];
      return [miso, undefined, sck, mosi][pad & 3];
    }
    if (selected !== PadFunction.I2C) return undefined;
    const { sda, scl } = this.i2cUnits[(pad >> 1) & 1];
    return pad & 1 ? scl : sda;
  }
}
