import { type BackpackBus, type Core, isUp } from "../../extension";
import { inRange, numeric } from "../../hal/numbers";
import type { Pin } from "../../hal/types";
import type { BacklightMethods } from "../../types/lcm-backlight";
import { dim } from "../shared/pins/dim";
import defer * as settings from "../shared/settings";

/** Without a pin, it works the switch of a backpack. */
export const backlightSetter = (
  core: Core,
  pin: Pin | undefined,
  hz: number,
  activeLow?: boolean,
): BacklightMethods["setBacklight"] => {
  let brightness = 1;
  const drivePin = (): void => dim(pin!, activeLow ? 1 - brightness : brightness, hz);
  // Espruino's `save()` does not bring PWM back by itself.
  if (pin !== undefined)
    core.hook("restore", (next) => {
      next();
      drivePin();
    });
  return (level) => {
    isUp(core);
    brightness = inRange("brightness", numeric(level), 0, 1);
    if (pin !== undefined) return drivePin();
    (core.bus as BackpackBus).dark = !brightness;
    // Every byte carries the light's bit.
    settings.sendMode(core);
  };
};
