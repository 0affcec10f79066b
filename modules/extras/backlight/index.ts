/** Switches and dims the backlight through a pin, or switches it through a backpack. */
import { type BackpackBus, coreOf, fail, isUp } from "../../extension";
import type { Display } from "../../types/display";
import type { BacklightMethods, BacklightSettings } from "../../types/lcm-backlight";
import { hasBackpack } from "../shared/chips";
import { inRange, numeric } from "../../hal/numbers";
import { afterRestore, sendMode } from "../shared/settings";
import { dim } from "../shared/pins/dim";
import { checkSettings, sparePin } from "../shared/pins/switches";

const enum Hz {
  Lowest = 50,
  Usual = 1000,
  Highest = 50_000,
}

export const name = "lcm-backlight";
export { version } from "../../extension";

export const attach = (display: Display, given?: BacklightSettings): BacklightMethods => {
  const core = coreOf(display);
  const settings = checkSettings("lcm-backlight", given, "pin activeLow frequency");
  const hz =
    settings.frequency === undefined ? Hz.Usual : inRange("frequency", settings.frequency, Hz.Lowest, Hz.Highest);
  const pin = settings.pin == null ? undefined : sparePin(core, settings.pin);
  let brightness = 1;

  const drivePin = (): void => dim(pin!, settings.activeLow ? 1 - brightness : brightness, hz);
  const driveBackpack = (): void => {
    (core.bus as BackpackBus).dark = !brightness;
    // Every byte carries the light's bit.
    sendMode(core);
  };
  const setBacklight: BacklightMethods["setBacklight"] = (level) => {
    isUp(core);
    brightness = inRange("brightness", numeric(level), 0, 1);
    (pin === undefined ? driveBackpack : drivePin)();
  };

  // Espruino's `save()` does not bring PWM back by itself.
  if (pin !== undefined) afterRestore(core, drivePin);
  else if (!hasBackpack(core)) fail("lcm-backlight needs the pin of the backlight's transistor, such as { pin: 28 }");
  setBacklight(true);
  return { setBacklight };
};
