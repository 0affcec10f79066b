/** Turns buttons and an encoder into the moves of a menu. */
import { fail } from "../../extension";
import type { PinValue } from "../../types/display";
import type { ButtonEvent, InputMethods, Watcher } from "../../types/lcm-input";
import { checkSettings } from "../shared/pins/switches";

export const BUTTON_SETTINGS = "activeHigh debounceMs longMs repeatMs";
export const ENCODER_SETTINGS = "activeHigh steps";

export const navigator =
  (input: Omit<InputMethods, "navigate">): InputMethods["navigate"] =>
  (target, givenPins, givenSettings) => {
    const pins = checkSettings("navigate", givenPins, "up down select back a b");
    const settings = checkSettings("navigate", givenSettings, BUTTON_SETTINGS + " steps");
    const buttonSettings = Object.assign({}, settings);
    const watchers: Watcher[] = [];
    const stop = (): void => watchers.forEach((watcher) => watcher.stop());
    const watch = (pin: PinValue | undefined, listener: (event: ButtonEvent) => unknown): unknown =>
      pin == null || watchers.push(input.watchButton(pin, listener, buttonSettings));
    const isStep = (event: ButtonEvent): boolean => event == "press" || event == "long" || event == "repeat";
    if (!target || typeof target.select != "function") fail("navigate needs a menu");
    if (!Object.keys(pins).length) fail("navigate needs pins, such as { up: 10, down: 11, select: 12 }");
    delete buttonSettings.steps;
    try {
      watch(pins.up, (event) => isStep(event) && target.up());
      watch(pins.down, (event) => isStep(event) && target.down());
      watch(pins.back, (event) => event == "press" && target.back());
      watch(pins.select, (event) => {
        if (event == (pins.back == null ? "click" : "press")) target.select();
        if (event == "long" && pins.back == null) target.back();
      });
      if (pins.a != null || pins.b != null) {
        const encoderSettings = { activeHigh: settings.activeHigh, steps: settings.steps };
        watchers.push(input.watchEncoder(pins.a!, pins.b!, (detents) => target.turn(detents), encoderSettings));
      }
    } catch (error) {
      stop();
      throw error;
    }
    return { stop };
  };
