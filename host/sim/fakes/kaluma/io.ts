/** Kaluma's global functions for pins and time. */
import { ADC_STEPS, FIRST_ADC_PAD } from "../../board/chip";
import { NS_PER_MS, NS_PER_US } from "../../board/clock";
import { PAD_COUNT, PadFunction } from "../../board/pads";
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import { COST_NS } from "../js/realm";
import { expect, number, option, optionalNumber, systemError, uint8, unsigned } from "./arguments";
import { type EventLoop, Trigger } from "./loop";

export const Mode = { INPUT: 0, OUTPUT: 1, INPUT_PULLUP: 2, INPUT_PULLDOWN: 3 } as const;
export const DEFAULT_PWM = { frequency: 490, duty: 0.5 } as const;

const TEMPERATURE_PIN = 30;
const NO_PWM_PINS = [23, 24, 29];
const PWM_HZ = { min: 13, max: 1e6 };
/** A longer delay sleeps until the timer's interrupt, which cannot come while another interrupt runs. */
const LONGEST_SPIN_NS = 6 * NS_PER_US;
/** A loop that only polls `micros` takes the firmware's time for a turn, as simulating a faster one would only cost. */
const Spin = { POLLS: 32, TURN_NS: 20 * NS_PER_US } as const;
const MIDDLE_C_HZ = 261.626;

export function pinNumber(pin: Value): number {
  const pad = uint8(number(pin, "pin"));
  if (pad >= PAD_COUNT) throw systemError("invalidPin");
  return pad;
}

function pinList(pins: Value): number[] {
  const list: Value[] = Array.isArray(pins) ? pins : [pins];
  if (list.some((pin) => typeof pin !== "number")) throw new TypeError('"pin" argument must be a number or number[]');
  return list;
}

/** It leaves the pad's function alone: a pin that SPI, PIO or PWM has taken stays theirs. */
export function setMode({ hardware }: Fake, pin: number, mode: number): void {
  hardware.setOutput(pin, mode === Mode.OUTPUT);
  if (mode !== Mode.INPUT) hardware.setPulls(pin, mode === Mode.INPUT_PULLUP, mode === Mode.INPUT_PULLDOWN);
}

export function startPwm({ hardware }: Fake, pin: Value, frequency: number, duty: number): void {
  if (NO_PWM_PINS.includes(pinNumber(pin))) throw systemError("invalidPin");
  hardware.pwm(pinNumber(pin), Math.min(Math.max(frequency || 0, PWM_HZ.min), PWM_HZ.max), duty);
  hardware.setPulls(pinNumber(pin), false, false);
}

export function releasePins({ hardware }: Fake): void {
  for (let pin = 0; pin < PAD_COUNT; pin++) {
    hardware.setOutput(pin, false);
    hardware.put(pin, false);
    hardware.setFunction(pin, PadFunction.SIO);
    hardware.setPulls(pin, false, false);
  }
}

export function pinGlobals(fake: Fake, loop: EventLoop): Record<string, Value> {
  const { hardware } = fake;
  const toggle = (pin: number): void => hardware.put(pin, !hardware.read(pin));
  return {
    HIGH: 1,
    LOW: 0,
    ...Mode,
    ...Trigger,
    pinMode(...args: Value[]): void {
      const mode = optionalNumber(args, 1, "mode", Mode.INPUT);
      for (const pin of pinList(args[0])) setMode(fake, pinNumber(pin), mode);
    },
    digitalRead: (pin: Value) => hardware.read(pinNumber(pin)),
    digitalWrite(...args: Value[]): void {
      const value = unsigned(optionalNumber(args, 1, "value", 0));
      if (typeof args[0] === "number") return hardware.put(pinNumber(args[0]), (value & 0xff) !== 0);
      pinList(args[0])
        .toReversed()
        .forEach((pin, bit) => {
          hardware.put(pinNumber(pin), Boolean((value >>> bit) & 1));
          hardware.settle();
        });
    },
    digitalToggle: (pin: Value) => toggle(pinNumber(pin)),
    *pulseWrite(pin: Value, level: Value, intervals: Value[]): Steps<number> {
      hardware.put(pinNumber(pin), number(level, "value") !== 0);
      for (const microseconds of intervals) {
        yield* fake.wait(unsigned(microseconds) * NS_PER_US);
        toggle(pin);
      }
      return intervals.length;
    },
    setWatch: (...args: Value[]) =>
      loop.addWatch(
        expect(args[0], "function", "callback"),
        pinNumber(args[1]),
        optionalNumber(args, 2, "events", Trigger.CHANGE),
        unsigned(optionalNumber(args, 3, "debounce", 0)),
      ),
    clearWatch: (id: Value) => void loop.watches.delete(id),
    attachInterrupt(...args: Value[]): void {
      const trigger = optionalNumber(args, 2, "events", Trigger.CHANGE);
      if (!(trigger & Trigger.CHANGE))
        throw new RangeError("Only RISING, FALLING and CHANGE can be set for interrupt event.");
      loop.interrupts.set(pinNumber(args[0]), { callback: expect(args[1], "function", "callback"), trigger });
    },
    detachInterrupt: (pin: Value) => void loop.interrupts.delete(pinNumber(pin)),
    enableInterrupts: () => void (loop.interruptsEnabled = true),
    disableInterrupts: () => void (loop.interruptsEnabled = false),
    *analogRead(pin: Value): Steps<number> {
      if (number(pin, "pin") < FIRST_ADC_PAD || pin > TEMPERATURE_PIN) throw systemError("invalidPin");
      yield* fake.wait(NS_PER_MS);
      return hardware.chip.sample(uint8(pin)) / ADC_STEPS;
    },
    analogWrite: (...args: Value[]) =>
      startPwm(
        fake,
        args[0],
        optionalNumber(args, 2, "frequency", DEFAULT_PWM.frequency),
        optionalNumber(args, 1, "value", DEFAULT_PWM.duty),
      ),
    tone(...args: Value[]): void {
      const [pin, , options] = args;
      startPwm(fake, pin, optionalNumber(args, 1, "frequency", MIDDLE_C_HZ), option(options, "duty", DEFAULT_PWM.duty));
      if (option(options, "duration", 0) > 0)
        loop.addTimer(() => hardware.stopPwm(pin), unsigned(options.duration), false);
    },
    noTone: (pin: Value) => hardware.stopPwm(pinNumber(pin)),
  };
}

export function timeGlobals(fake: Fake, loop: EventLoop): Record<string, Value> {
  const setTimer = (repeats: boolean) => (callback: Value, delay: Value) =>
    loop.addTimer(expect(callback, "function", "callback"), unsigned(number(delay, "delay")), repeats);
  let polls = 0;
  let polledNs = 0;
  const clearTimer = (id: Value): void => void loop.timers.delete(number(id, "id"));
  const delayer = (name: string, unitNs: number) =>
    function* (...args: Value[]): Steps<void> {
      const ns = unsigned(optionalNumber(args, 0, name, 0)) * unitNs;
      yield* fake.wait(fake.inInterrupt && ns > LONGEST_SPIN_NS ? Infinity : ns);
    };
  return {
    setTimeout: setTimer(false),
    setInterval: setTimer(true),
    clearTimeout: clearTimer,
    clearInterval: clearTimer,
    delay: delayer("msec", NS_PER_MS),
    delayMicroseconds: delayer("usec", NS_PER_US),
    millis: () => loop.nowMs,
    *micros(): Steps<number> {
      const { clock } = fake.desk;
      polls = clock.nanos - polledNs <= COST_NS.turn + COST_NS.builtIn ? polls + 1 : 0;
      if (polls > Spin.POLLS) yield* fake.wait(Spin.TURN_NS);
      polledNs = clock.nanos;
      return Math.floor(polledNs / NS_PER_US);
    },
  };
}
