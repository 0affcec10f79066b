import { GPIOPinState, type RP2040 } from "rp2040js";
import type { Level } from "../panel";
import type { Tap, Wire } from "./wire";

export const PAD_COUNT = 30;

/** The values of a pad's function select. */
export const PadFunction = { SPI: 1, I2C: 3, PWM: 4, SIO: 5, PIO0: 6, PIO1: 7 } as const;

/** An SPI or I2C signal inside the chip. It reaches the pads whose function select asks for it. */
export class Line {
  level: Level = "z";
  pads: Pad[] = [];

  set(level: Level): void {
    if (level === this.level) return;
    this.level = level;
    for (const pad of this.pads) pad.tap.drive(level);
  }

  /** What the line's pad reads, or `absent` if it has none. */
  read(absent: boolean): boolean {
    return this.pads.length ? this.pads[0].wire.level === 1 : absent;
  }
}

/** The chip's end of a wire. It outlives the chip's resets. */
export class Pad {
  readonly tap: Tap;
  private onInput?: () => void;

  constructor(readonly wire: Wire) {
    this.tap = wire.connect();
    wire.connect(() => this.onInput?.());
  }

  release(): void {
    this.onInput = undefined;
    this.tap.drive("z");
    this.tap.pullUp(false);
  }

  /** Follows one GPIO of a chip. A pull-down counts as undriven, and an undriven pad reads low. */
  bind(
    gpio: RP2040["gpio"][number],
    lineFor: (padFunction: number) => Line | undefined,
    changed: (high: boolean) => void,
  ): void {
    let line: Line | undefined;
    let high = false;
    gpio.checkForUpdates = () => {
      const selected = lineFor(gpio.functionSelect);
      if (selected !== line) {
        if (line) line.pads = line.pads.filter((pad) => pad !== this);
        selected?.pads.push(this);
        line = selected;
      }
      const { value } = gpio;
      this.tap.pullUp(gpio.pullupEnabled);
      this.tap.drive(line ? line.level : value === GPIOPinState.High ? 1 : value === GPIOPinState.Low ? 0 : "z");
    };
    this.onInput = () => {
      if (high === (this.wire.level === 1)) return;
      high = !high;
      gpio.setInputValue(high);
      changed(high);
    };
    // The real pads leave reset with their inputs enabled.
    gpio.padValue |= 1 << 6;
    this.onInput();
  }
}
