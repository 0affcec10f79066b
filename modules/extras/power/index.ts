/** Cuts the panel's supply, with no pin left that could feed the panel. */
import { traitsOf } from "../../controllers/capabilities/traits";
import { coreOf, fail, Role } from "../../extension";
import { inRange } from "../../hal/numbers";
import { output } from "../../hal/system";
import type { Display } from "../../types/display";
import type { PowerSettings } from "../../types/lcm-power";
import { checkSettings } from "../shared/check-settings";
import { claimTransistorPin } from "../shared/pins/switches";
import { powerMethods } from "./methods";

const enum DischargeMs {
  Assumed = 10,
  Longest = 10_000,
}

export const name = "lcm-power";
export { version } from "../../extension";

export const attach = (display: Display, given?: PowerSettings): object => {
  const core = coreOf(display);
  const settings = checkSettings("lcm-power", given, "pin activeLow dischargeMs");
  const wired = core.wiring.roles[Role.Supply][0];
  if (core.wiring.shared != null)
    fail("lcm-power cannot serve a shared bus, whose traffic would feed the panel: use sleep()");
  if (wired == null && settings.pin == null)
    fail("lcm-power needs the supply's pin: give it in pins, or as a setting such as { pin: 26 }");
  if (wired != null && (settings.pin != null || settings.activeLow))
    fail("lcm-power takes neither pin nor activeLow where pins has the supply");
  const dischargeMs =
    settings.dischargeMs === undefined
      ? DischargeMs.Assumed
      : inRange("dischargeMs", settings.dischargeMs, 0, DischargeMs.Longest);
  const pin = wired == null ? claimTransistorPin(core, settings.pin!) : wired;
  const onLevel = settings.activeLow ? 0 : 1;
  if (wired == null) {
    // Every start sets the idle levels, and this one first.
    core.wiring.idle.unshift([pin, onLevel]);
    output(pin, onLevel);
  }
  return powerMethods(display, core, { pin, onLevel, downUs: (dischargeMs + traitsOf(core.driver).offMs) * 1e3 });
};
