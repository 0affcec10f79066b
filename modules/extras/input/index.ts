/** Buttons and rotary encoders on the pins that the display leaves free. */
import { coreOf, fail, isUp } from "../../extension";
import type { Pin } from "../../hal/types";
import type { Display, PinValue } from "../../types/display";
import type { InputMethods, Watcher } from "../../types/lcm-input";
import { checkSettings, sparePin } from "../shared/pins/switches";
import { watchButton } from "./button";
import { watchEncoder } from "./encoder";
import { BUTTON_SETTINGS, ENCODER_SETTINGS, navigator } from "./navigate";
import type { Stop } from "./types";

export const name = "lcm-input";
export { version } from "../../extension";

export const attach = (display: Display): InputMethods => {
  const core = coreOf(display);
  let taken: Pin[] = [];

  /** Runs a watch until it is stopped or the display is closed. */
  const keepWatch = (values: PinValue[], listener: unknown, start: (pins: Pin[]) => Stop): Watcher => {
    isUp(core);
    const pins = values.map((value) => sparePin(core, value));
    pins.forEach((pin, index) => {
      if (taken.includes(pin) || pins.indexOf(pin) < index) fail("pin " + pin + " has a contact already");
    });
    if (typeof listener != "function") fail("the listener must be a function");
    let stopWatch: Stop | undefined = start(pins);
    const stop = (): void => {
      if (!stopWatch) return;
      stopWatch();
      stopWatch = undefined;
      taken = taken.filter((pin) => !pins.includes(pin));
      unhook();
    };
    const unhook = core.hook("close", (next) => {
      stop();
      next();
    });
    taken = taken.concat(pins);
    return { stop };
  };

  const methods: Omit<InputMethods, "navigate"> = {
    watchButton: (pin, listener, settings) =>
      keepWatch([pin], listener, (pins) =>
        watchButton(pins[0], listener, checkSettings("watchButton", settings, BUTTON_SETTINGS)),
      ),
    watchEncoder: (a, b, listener, settings) =>
      keepWatch([a, b], listener, (pins) =>
        watchEncoder(pins[0], pins[1], listener, checkSettings("watchEncoder", settings, ENCODER_SETTINGS)),
      ),
  };
  return Object.assign(methods, { navigate: navigator(methods) });
};
