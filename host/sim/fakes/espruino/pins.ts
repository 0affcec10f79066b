/** Espruino's pins: their names, and their modes, which follow each use unless `pinMode` has fixed them. */
import { ADC_STEPS, FIRST_ADC_PAD } from "../../board/chip";
import { NS_PER_MS } from "../../board/clock";
import { type Line, PadFunction } from "../../board/pads";
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import { unbox } from "../js/realm";
import { checkOptions, flatten, isPlain, PinValue, toInteger } from "./values";

const MODES = "analog input input_pullup input_pulldown output opendrain opendrain_pullup af_output af_opendrain".split(
  " ",
);
const DEFAULT_PWM_HZ = 1000;
const MAX_SHIFT_PINS = 8;
const STM32_ANALOG = /^(A[0-7]|B[01])$/;

interface PinState {
  mode: string;
  manual: boolean;
}

export class Pins {
  readonly values: readonly PinValue[];
  private states: PinState[] = [];

  constructor(private readonly fake: Fake) {
    this.values = fake.desk.pinNames.map(
      (name, pad) => new PinValue(pad, typeof name === "number" ? `D${name}` : name),
    );
    this.forget();
  }

  /** As after a reset of the interpreter, which leaves the pads as they are. */
  forget(): void {
    this.states = this.values.map(() => ({ mode: "input", manual: false }));
  }

  find(pin: Value): PinValue | undefined {
    const plain = unbox(pin);
    return typeof plain === "string"
      ? this.values.find(({ name }) => name === plain)
      : Number.isInteger(plain)
        ? this.values[plain & 0xff]
        : undefined;
  }

  pad(pin: Value): number {
    const found = this.find(pin);
    if (!found) throw new Error("Invalid pin");
    return found.pad;
  }

  state(pad: number): Readonly<PinState> {
    return this.states[pad];
  }

  /** The level that the pin drives, or would drive as an output. */
  level(pad: number): boolean {
    const { hardware } = this.fake;
    return this.isOpenDrain(pad) ? !hardware.isOutput(pad) : hardware.latched(pad);
  }

  setMode(pad: number, mode: string, manual = this.states[pad].manual): void {
    const { hardware } = this.fake;
    const level = this.level(pad);
    this.states[pad] = { mode, manual };
    if (hardware.chip.gpio[pad].functionSelect !== PadFunction.SIO) {
      hardware.setOutput(pad, false);
      hardware.setFunction(pad, PadFunction.SIO);
    }
    hardware.setPulls(pad, mode.endsWith("pullup"), mode.endsWith("pulldown"));
    const drives = this.isOpenDrain(pad) ? !level : /output|af_/.test(mode);
    if (!drives) hardware.setOutput(pad, false);
    if (drives || this.isOpenDrain(pad)) hardware.put(pad, level && !this.isOpenDrain(pad));
    if (drives) hardware.setOutput(pad, true);
  }

  /** Hands a pin to SPI or I2C. */
  route(pad: number, padFunction: number, line: Line): void {
    this.fake.hardware.setFunction(pad, padFunction, line);
    this.states[pad].mode = padFunction === PadFunction.I2C ? "af_opendrain" : "af_output";
  }

  /** Sets the level and leaves the mode. Returns true if the time of the run is up. */
  set(pad: number, high: boolean): boolean {
    const { hardware } = this.fake;
    if (this.isOpenDrain(pad)) hardware.setOutput(pad, !high);
    else hardware.put(pad, high);
    return hardware.settle();
  }

  write(pad: number, high: boolean): void {
    this.set(pad, high);
    this.follow(pad, "output");
  }

  read(pad: number): 0 | 1 {
    this.follow(pad, "input");
    return this.fake.hardware.read(pad);
  }

  follow(pad: number, mode: string): void {
    if (!this.states[pad].manual) this.setMode(pad, mode);
  }

  private isOpenDrain(pad: number): boolean {
    return this.states[pad].mode.startsWith("opendrain");
  }
}

export function pinGlobals(fake: Fake, pins: Pins): Record<string, Value> {
  const stm32 = fake.desk.board.chip === "stm32f401";

  function pinMode(pin: Value, mode: Value, automatic?: Value): void {
    const pad = pins.pad(pin);
    if (MODES.includes(mode)) return pins.setMode(pad, mode, !automatic);
    Object.assign(pins.state(pad), { manual: false });
    if (mode !== undefined && mode !== "auto") throw new Error("Unknown pin mode");
  }

  function analogWrite(pin: Value, duty: Value, options?: Value): void {
    const pad = pins.pad(pin);
    pins.follow(pad, "af_output");
    fake.hardware.pwm(pad, options?.freq > 0 ? options.freq : DEFAULT_PWM_HZ, Number(duty));
  }

  function analogRead(pin: Value): number {
    const pad = pins.pad(pin);
    if (stm32 ? !STM32_ANALOG.test(pins.values[pad].name) : pad < FIRST_ADC_PAD) return NaN;
    pins.follow(pad, "analog");
    return fake.hardware.chip.sample(pad) / ADC_STEPS;
  }

  /** When each pin's queued pulses end. */
  const pulsesEnd = new Map<number, number>();
  function* digitalPulse(pin: Value, level: Value, times: Value): Steps<void> {
    const { clock } = fake.desk;
    const pad = pins.pad(pin);
    let end = Math.max(pulsesEnd.get(pad) ?? 0, clock.nanos);
    if (times === 0) return void (yield* fake.wait(end - clock.nanos));
    if (end === clock.nanos) pins.write(pad, Boolean(level));
    [times].flat().forEach((ms: number, index) => {
      end += ms * NS_PER_MS;
      clock.createAlarm(() => fake.hardware.put(pad, Boolean(level) === (index % 2 === 1))).schedule(end - clock.nanos);
    });
    pulsesEnd.set(pad, end);
    fake.busyUntilNs = Math.max(fake.busyUntilNs, end);
  }

  function* shiftOut(targets: Value, options: Value, data: Value): Steps<void> {
    const { clk, clkPol, repeat } = checkOptions(options, "clk clkPol repeat");
    const pads = [targets]
      .flat()
      .map((pin) => pins.find(pin)?.pad)
      .reverse();
    const clock = pins.find(clk)?.pad;
    if (pads.length > MAX_SHIFT_PINS) throw new Error(`Too many pins! ${MAX_SHIFT_PINS} Maximum`);
    for (const pad of pads) if (pad !== undefined) pins.follow(pad, "output");
    if (clock !== undefined) pins.setMode(clock, "output");
    for (let bits of flatten(data)) {
      for (let turn = Math.max(1, toInteger(repeat)); turn; turn--) {
        for (const pad of pads) {
          if (pad !== undefined && pins.set(pad, Boolean(bits & 1))) yield;
          bits >>= 1;
        }
        for (const high of clock === undefined ? [] : [Boolean(clkPol), !clkPol])
          if (pins.set(clock as number, high)) yield;
      }
    }
  }

  function Pin(pin: Value): PinValue | undefined {
    return pins.find(pin);
  }
  Object.defineProperty(Pin, Symbol.hasInstance, { value: (value: Value) => value instanceof PinValue });
  const methods: Record<string, (pad: number, ...args: Value[]) => Value> = {
    read: (pad) => Boolean(pins.read(pad)),
    set: (pad) => pins.write(pad, true),
    reset: (pad) => pins.write(pad, false),
    write: (pad, level) => pins.write(pad, Boolean(level)),
    toggle: (pad) => (pins.write(pad, !pins.level(pad)), pins.level(pad)),
    mode: pinMode,
    getMode: (pad) => pins.state(pad).mode,
    analog: analogRead,
    pwm: analogWrite,
    pulse: (pad, level, times) => fake.realm.drive(digitalPulse(pad, level, times)),
  };
  for (const [name, method] of Object.entries(methods)) {
    Pin.prototype[name] = function (this: PinValue, ...args: Value[]): Value {
      return method(this.pad, ...args);
    };
  }
  Object.assign(Pin.prototype, fake.lackingMembers("Pin", "getInfo writeAtTime"));

  const named = stm32 ? { LED: "B2", LED1: "B2", LED2: "B12", BTN: "C13", BTN1: "C13" } : { LED: "D25", LED1: "D25" };
  return {
    ...Object.fromEntries(pins.values.map((pin) => [pin.name, pin])),
    ...Object.fromEntries(Object.entries(named).map(([alias, name]) => [alias, pins.find(name)])),
    HIGH: 1,
    LOW: 0,
    Pin,
    pinMode,
    getPinMode: (pin: Value) => pins.state(pins.pad(pin)).mode,
    analogRead,
    analogWrite,
    digitalPulse,
    shiftOut,
    digitalRead(pin: Value): number {
      return isPlain(pin)
        ? toInteger(pin.read())
        : [pin].flat().reduce((bits: number, each) => (bits << 1) | pins.read(pins.pad(each)), 0);
    },
    digitalWrite(pin: Value, level: Value): void {
      const bits = level === true ? ~0 : toInteger(level);
      if (Array.isArray(pin))
        pin.toReversed().forEach((each, bit) => pins.write(pins.pad(each), Boolean((bits >> bit) & 1)));
      else if (isPlain(pin)) pin.write(bits);
      else pins.write(pins.pad(pin), bits !== 0);
    },
  };
}
