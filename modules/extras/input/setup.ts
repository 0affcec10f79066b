/**
 * Checks a program's pins and settings, and starts the watches.
 * @startup
 */
import { fail, isUp } from "../../extension";
import { inRange } from "../../hal/numbers";
import type { Pin } from "../../hal/types";
import type { PinValue } from "../../types/display";
import type * as Input from "../../types/lcm-input";
import { checkSettings, sparePin } from "../shared/pins/switches";
import defer * as button from "./button";
import defer * as encoder from "./encoder";
import { pull } from "./pull";
import type { Contacts } from "./types";
import { keepWatch, moveListener, stopper, turnListener } from "./watchers";

const BUTTON_SETTINGS = "activeHigh debounceMs longMs repeatMs";
const LONGEST_MS = 60_000;

const duration = (name: string, ms: number | undefined, usual: number): number =>
  ms === undefined ? usual : inRange(name, ms, 0, LONGEST_MS);

const freePin = (contacts: Contacts, value: PinValue | undefined, partner?: Pin): Pin => {
  isUp(contacts.core);
  const pin = sparePin(contacts.core, value!);
  return pin === partner || contacts.taken.includes(pin) ? fail("pin " + pin + " has a contact already") : pin;
};

const checkListener = (listener: unknown): unknown =>
  typeof listener == "function" || fail("the listener must be a function");

const startButton = (
  contacts: Contacts,
  value: PinValue,
  listener: (event: Input.ButtonEvent) => void,
  settings: Input.ButtonSettings,
): Input.Watcher => {
  const pin = freePin(contacts, value);
  const debounceMs = duration("debounceMs", settings.debounceMs, 20);
  const longMs = duration("longMs", settings.longMs, 500);
  const repeatMs = duration("repeatMs", settings.repeatMs, 120);
  pull(pin, settings.activeHigh);
  const stop = button.watchPresses(pin, listener, !!settings.activeHigh, debounceMs, longMs, repeatMs);
  return keepWatch(contacts, [pin], stop);
};

const startEncoder = (
  contacts: Contacts,
  pins: Input.NavigationPins,
  listener: (detents: number) => void,
  settings: Input.EncoderSettings,
): Input.Watcher => {
  const a = freePin(contacts, pins.a);
  const b = freePin(contacts, pins.b, a);
  const steps = settings.steps === undefined ? 4 : settings.steps;
  if (![1, 2, 4].includes(steps)) fail("steps must be 1, 2 or 4, not " + steps);
  pull(a, settings.activeHigh);
  pull(b, settings.activeHigh);
  return keepWatch(contacts, [a, b], encoder.watchDetents(a, b, listener, !!settings.activeHigh, steps));
};

export const watchButton = (
  contacts: Contacts,
  pin: PinValue,
  listener: (event: Input.ButtonEvent) => void,
  settings?: Input.ButtonSettings,
): Input.Watcher => {
  checkListener(listener);
  return startButton(contacts, pin, listener, checkSettings("watchButton", settings, BUTTON_SETTINGS));
};

export const watchEncoder = (
  contacts: Contacts,
  a: PinValue,
  b: PinValue,
  listener: (detents: number) => void,
  settings?: Input.EncoderSettings,
): Input.Watcher => {
  checkListener(listener);
  return startEncoder(contacts, { a, b }, listener, checkSettings("watchEncoder", settings, "activeHigh steps"));
};

export const navigate = (
  contacts: Contacts,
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
      if (pin != null)
        watchers.push(startButton(contacts, pin, moveListener(target, move, pins.back != null), settings));
    }
    if (pins.a != null || pins.b != null) watchers.push(startEncoder(contacts, pins, turnListener(target), settings));
  } catch (error) {
    stop();
    throw error;
  }
  return { stop };
};
