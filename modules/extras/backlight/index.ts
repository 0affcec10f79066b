/** Switches and dims the backlight through a pin, or switches it through a backpack. */
import { coreOf, fail, hasBackpack } from "../../extension";
import { inRange } from "../../hal/numbers";
import type { Display } from "../../types/display";
import type { BacklightMethods, BacklightSettings } from "../../types/lcm-backlight";
import { checkSettings } from "../shared/check-settings";
import { claimTransistorPin } from "../shared/pins/switches";
import { backlightSetter } from "./light";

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
  const pin = settings.pin == null ? undefined : claimTransistorPin(core, settings.pin);
  if (pin === undefined && !hasBackpack(core))
    fail("lcm-backlight needs the pin of the backlight's transistor, such as { pin: 28 }");
  const setBacklight = backlightSetter(core, pin, hz, settings.activeLow);
  setBacklight(true);
  return { setBacklight };
};
