/** Cutting the supply, and keeping it down for long enough. */
import type { Core } from "../../extension";
import { acrossSave, now, output, pause } from "../../hal/system";
import type { Pin } from "../../hal/types";
import defer * as bitBang from "../shared/pins/bit-bang";
import { afterRestore, send } from "../shared/settings";

export interface Supply {
  readonly pin: Pin;
  readonly onLevel: number;
  /** The least time from the cut to the next rise. */
  readonly downUs: number;
}

export interface Cutter {
  cutSupply(): void;
  /** Blocks for what remains of the supply's time down. */
  stayDown(): void;
}

export const createCutter = (core: Core, supply: Supply): Cutter => {
  // The select goes last, so that the panel takes nothing from the other lines as they fall.
  const lines = core.wiring.roles
    .reduce<Pin[]>((all, pins) => all.concat(pins), [])
    .filter((pin) => pin != supply.pin)
    .reverse();
  /** Set while the supply is cut. */
  let stopWatching: (() => void) | undefined;
  let cutAtUs = 0;

  const cut = (): void =>
    bitBang.withGpio(lines, (gpio) => {
      core.halt();
      core.bus.held = false;
      lines.forEach((pin) => {
        // An RP2350's pull-down cannot bring a high pad down. I2C lines have no idle level, and fall with the supply.
        if (core.wiring.idle.some((line) => line[0] == pin)) gpio.takeLine(pin, 0);
        gpio.freeLine(pin, true);
      });
      output(supply.pin, 1 - supply.onLevel);
      cutAtUs = now();
    });
  const stayDown = (): void => {
    // Espruino's clock can go back, through `setTime` or after `save()`.
    if (stopWatching) pause(supply.downUs - Math.max(now() - cutAtUs, 0));
  };
  const unwatch = (): void => {
    if (stopWatching) stopWatching();
    stopWatching = undefined;
  };

  afterRestore(core, unwatch);
  core.hook("close", (next) => {
    // A new `connect` on these pins would raise the supply at once.
    stayDown();
    unwatch();
    next();
  });
  return {
    stayDown,
    cutSupply: () => {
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
  };
};
