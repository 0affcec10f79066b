/** A PCF8574 whose eight outputs are wired to an HD44780. */
import type { Module } from "../../../../modules/catalogue";
import { ST7066_TIMING, type St7066 } from "../chips/st7066";
import type { Log } from "../log";
import { HIGH, LOW, Pins } from "../pins";
import type { I2cTarget, I2cTiming } from "./i2c";
import { ParallelPort } from "./parallel";

/** I2C standard mode. */
export const PCF8574_TIMING: I2cTiming = {
  cycle: 10e3,
  low: 4700,
  high: 4000,
  dataSetup: 250,
  startSetup: 4700,
  startHold: 4000,
  stopSetup: 4000,
  busFree: 4700,
};

const USUAL_EXPANDER = { outputs: ["RS", "R/W", "E", "backlight", "DB4", "DB5", "DB6", "DB7"], lightOn: 1 } as const;
const OPEN_LINES = ["DB0", "DB1", "DB2", "DB3"];
/** A pulse this long was left open by a program that has since restarted, and the new one cannot know the other lines. */
const ABANDONED_AFTER_NS = 5e6;

/** A high output is only a weak pull-up, which the controller may override. */
class ExpanderPins extends Pins {
  override checkContention(pin: number, timeNs: number): void {
    if (this.level[pin] === LOW) super.checkContention(pin, timeNs);
  }
}

export class Backpack implements I2cTarget {
  private readonly pins: Pins;
  private readonly port: ParallelPort;

  constructor(
    log: Log,
    chip: St7066,
    readonly address: number,
    private readonly expander: NonNullable<Module["expander"]> = USUAL_EXPANDER,
  ) {
    this.pins = new ExpanderPins([...expander.outputs, ...OPEN_LINES], log, false);
    this.port = new ParallelPort(
      this.pins,
      log,
      { strobe: "E", strobeActive: 1, register: "RS", direction: "R/W" },
      ST7066_TIMING,
      chip,
    );
  }

  get backlight(): boolean {
    return this.pins.level[this.pins.index("backlight")] === (this.expander.lightOn ? HIGH : LOW);
  }

  powerUp(timeNs: number): void {
    for (let pin = 0; pin < 8; pin++) this.pins.set(pin, HIGH, timeNs);
    this.port.restart(timeNs);
  }

  /** All outputs move at once: the chip sees the old levels as E falls, and the new ones as it rises. */
  receive(byte: number, timeNs: number): void {
    const { pins } = this;
    const strobe = pins.index("E");
    const enable = (byte >> strobe) & 1;
    const abandoned = pins.level[strobe] === HIGH && timeNs - pins.changedNs[strobe] > ABANDONED_AFTER_NS;
    if (!enable) this.output(strobe, LOW, timeNs);
    for (let pin = 0; pin < 8; pin++) {
      if (pin === strobe) continue;
      if (abandoned) pins.level[pin] = (byte >> pin) & 1;
      else this.output(pin, (byte >> pin) & 1, timeNs);
    }
    this.output(strobe, enable, timeNs);
  }

  send(): number {
    let byte = 0;
    for (let pin = 0; pin < 8; pin++)
      if (this.pins.level[pin] === HIGH && this.pins.output[pin] !== LOW) byte |= 1 << pin;
    return byte;
  }

  private output(pin: number, level: number, timeNs: number): void {
    const previous = this.pins.level[pin];
    if (previous === level) return;
    this.pins.set(pin, level, timeNs);
    this.port.changed(pin, previous, timeNs);
  }
}
