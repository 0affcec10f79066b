/** An SPI or I2C object: the shared one, the hardware unit for the pins, or else one in software. */
import { fail } from "../hal/errors";
import { hold } from "../hal/registry";
import type { Holder } from "../hal/types";
import { markSlow, NO_UNIT } from "./slow-path";
import type { Wiring } from "./types";

export interface Port {
  readonly device: Espruino.Port;
  claim(): void;
  /** Sets a shared bus up again as its owner had it. */
  release(): void;
}

export const createPort = (
  name: "SPI" | "I2C",
  wiring: Wiring,
  holder: Holder,
  settings: Espruino.PortSettings,
): Port => {
  const key = name + (wiring.unit + 1);
  const shared = wiring.shared as Espruino.Port | undefined;
  const device =
    shared != null && typeof shared != "number"
      ? shared
      : wiring.unit < 0
        ? new (global[name] as typeof SPI)()
        : (global[key] as Espruino.Port);
  if (wiring.unit < 0) markSlow(wiring, NO_UNIT);
  let theirs: Espruino.PortSettings | undefined;
  if (!device.setup) fail(name.toLowerCase() + " must be an " + name + " object or a number");
  return {
    device,
    claim: () => {
      if (shared != null && device._options != settings) theirs = device._options;
      device.setup(settings);
      hold(holder, [key]);
    },
    release: () => {
      holder.held = false;
      if (theirs) device.setup(theirs);
      theirs = undefined;
    },
  };
};
