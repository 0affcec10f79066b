/**
 * Checks a program's pins and settings, and starts the watches.
 * @startup
 */
import { fail, isUp } from "../../extension";
import { inRange } from "../../hal/numbers";
import type { Pin } from "../../hal/types";
import type { PinValue } from "../../types/display";
import type * as Input from "../../types/lcm-input";
import { checkSettings } from "../shared/check-settings";
import { sparePin, type SwitchedCore } from "../shared/pins/switches";
import defer * as button from "./button";
import defer * as encoder from "./encoder";
import { pull } from "./pull";
import { keepWatch, moveListener, stopper, turnListener } from "./watchers";

const BUTTON_SETTINGS = "activeHigh debounceMs longMs repeatMs";
const LONGEST_MS = 60_000;

const duration = (name: string, ms: number | undefined, usual: number): number =>
  ms === undefined ? usual : inRange(name, ms, 0, LONGEST_MS);

const freePin = (core: SwitchedCore, value: PinValue | undefined, partner?: Pin): Pin => {
  isUp(core);
  const pin = sparePin(core, value!);
  if (core.transistorPins && core.transistorPins.includes(pin))
    fail("pin " + pin + " switches the backlight or the supply");
  return pin === partner ? fail("an encoder needs two pins, not pin " + pin + " twice") : pin;
};

const checkListener = (listener: unknown): unknown =>
  typeof listener == "function" || fail("the listener must be a function");

const startButton = (
  core: SwitchedCore,
  value: PinValue,
  listener: (event: Input.ButtonEvent) => void,
  settings: Input.ButtonSettings,
): Input.Watcher => {
  const pin = freePin(core, value);
  const debounceMs = duration("debounceMs", settings.debounceMs, 20);
  const longMs = duration("longMs", settings.longMs, 500);
  const repeatMs = duration("repeatMs", settings.repeatMs, 120);
  pull(pin, settings.activeHigh);
  const stop = button.watchPresses(pin, listener, !!settings.activeHigh, debounceMs, longMs, repeatMs);
  return keepWatch(core, [pin], stop);
};

const startEncoder = (
  core: SwitchedCore,
  pins: Input.NavigationPins,
  listener: (detents: number) => void,
  settings: Input.EncoderSettings,
): Input.Watcher => {
  const a = freePin(core, pins.a);
  const b = freePin(core, pins.b, a);
  const steps = settings.steps === undefined ? 4 : settings.steps;
  if (![1, 2, 4].includes(steps)) fail("steps must be 1, 2 or 4, not " + steps);
  pull(a, settings.activeHigh);
  pull(b, settings.activeHigh);
  return keepWatch(core, [a, b], encoder.watchDetents(a, b, listener, !!settings.activeHigh, steps));
};

export const watchButton = (
  core: SwitchedCore,
  pin: PinValue,
  listener: (event: Input.ButtonEvent) => void,
  settings?: Input.ButtonSettings,
): Input.Watcher => {
  checkListener(listener);
  return startButton(core, pin, listener, checkSettings("watchButton", settings, BUTTON_SETTINGS));
};

export const watchEncoder = (
  core: SwitchedCore,
  a: PinValue,
  b: PinValue,
  listener: (detents: number) => void,
  settings?: Input.EncoderSettings,
): Input.Watcher => {
  checkListener(listener);
  return startEncoder(core, { a, b }, listener, checkSettings("watchEncoder", settings, "activeHigh steps"));
};

export const navigate = (
  core: SwitchedCore,
  target: Input.Navigable,
  givenPins: Input.NavigationPins,
  givenSettings?: Input.ButtonSettings & Input.EncoderSettings,
): Input.Watcher => {
  const pins = checkSettings("navigate", givenPins, "up down select back a b");
  const settings = checkSettings("navigate", givenSettings, BUTTON_SETTINGS + " steps");
  if (!target || typeof target.select != "function") fail("navigate needs a menu");
  if (!Object.keys(pins).length) fail("navigate needs pins, such as { up: 10, down: 11, select: 12 }");
  const watchers: Input.Watcher[] = [];
  const stop = stopper(watchers);
  try {
    for (const move of ["up", "down", "back", "select"] as const) {
      const pin = pins[move];
      if (pin != null) watchers.push(startButton(core, pin, moveListener(target, move, pins.back != null), settings));
    }
    if (pins.a != null || pins.b != null) watchers.push(startEncoder(core, pins, turnListener(target), settings));
  } catch (error) {
    stop();
    throw error;
  }
  return { stop };
};
