import { registry } from "../hal/registry";
import type { Wiring } from "./types";

export const NO_UNIT = "no hardware unit has these pins";
export const UNTUNED = "plain is set, or the chip is unknown";

/** Notes why software moves each pin: for the display's `slowPath`, and for the simulator. */
export const markSlow = (wiring: Wiring, reason: string): void => {
  wiring.slowPath = registry["slowPath"] = reason;
};
