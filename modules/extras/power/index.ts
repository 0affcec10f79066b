/** Cuts the panel's supply, with no pin left that could feed the panel. */
import { coreOf, fail, isUp, Role } from "../../extension";
import { acrossSave, output } from "../../hal/system";
import type { Display } from "../../types/display";
import type { PowerMethods, PowerSettings } from "../../types/lcm-power";
import { afterRestore, send } from "../shared/settings";
import { byHand } from "../shared/pins/hand";
import { checkSettings, sparePin, wiredPins } from "../shared/pins/switches";

export const name = "lcm-power";
export { version } from "../../extension";

export const attach = (display: Display, given?: PowerSettings): PowerMethods => {
  const core = coreOf(display);
  const settings = checkSettings("lcm-power", given, "pin activeLow");
  const idle = core.wiring.idle;
  const wired = core.wiring.roles[Role.Supply][0];
  let stopWatching: (() => void) | undefined;
  if (core.wiring.shared != null)
    fail("lcm-power cannot serve a shared bus, whose traffic would feed the panel: use sleep()");
  if (wired == null && settings.pin == null)
    fail("lcm-power needs the supply's pin: give it in pins, or as a setting such as { pin: 26 }");
  if (wired != null && (settings.pin != null || settings.activeLow))
    fail("lcm-power takes no settings where pins has the supply");
  const supply = wired == null ? sparePin(core, settings.pin!) : wired;
  const onLevel = settings.activeLow ? 0 : 1;
  // The select goes last, so that the panel takes nothing from the other lines as they fall.
  const lines = wiredPins(core)
    .filter((pin) => pin != supply)
    .reverse();

  const cut = (): void =>
    byHand(lines, (hand) => {
      core.halt();
      core.bus.held = false;
      lines.forEach((pin) => {
        // An RP2350's pull-down cannot bring a high pad down. I2C lines have no idle level, and fall with the supply.
        if (idle.some((line) => line[0] == pin)) hand.takeLine(pin, 0);
        hand.freeLine(pin, true);
      });
      output(supply, 1 - onLevel);
    });
  const unwatch = (): void => {
    if (stopWatching) stopWatching();
    stopWatching = undefined;
  };

  if (wired == null) {
    // Every start sets the idle levels, and this one first.
    idle.unshift([supply, onLevel]);
    output(supply, onLevel);
  }
  afterRestore(core, unwatch);
  core.hook("close", (next) => {
    unwatch();
    next();
  });
  return {
    powerOff: () => {
      isUp(core);
      // Espruino sets its SPI and I2C units up again after `save()`.
      stopWatching =
        stopWatching ||
        acrossSave(
          () => {},
          () => core.closed || cut(),
        );
      try {
        send(core, core.driver.asleep);
      } finally {
        cut();
      }
    },
    powerOn: () => {
      if (!isUp(core)) display.recover();
    },
  };
};
