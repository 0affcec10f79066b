/** A hardware SPI or I2C unit. Kaluma can change its clock only by closing it and opening it again. @startup */
import { fail } from "../hal/errors";
import { hold, registry } from "../hal/registry";
import type { Holder } from "../hal/types";
import type { Wiring } from "./types";

export interface Port {
  claim(): Kaluma.Port;
  /** Frees the unit. A shared one is set up again as its owner had it. */
  release(): void;
}

/** `fallbackHz` is the clock of a bus that is shared by number. */
export const createPort = (
  Class: Kaluma.PortClass,
  name: string,
  wiring: Wiring,
  holder: Holder,
  settings: Kaluma.PortSettings,
  fallbackHz: number,
): Port | undefined => {
  const unit = wiring.unit;
  const shared = wiring.shared as Kaluma.Port;
  const key = name + unit;
  const isShared = shared != null;
  const close = (): void => {
    try {
      Class.prototype.close.call({ bus: unit });
    } catch {
      // A bus that is shared by number need not be open yet.
    }
  };
  if (isShared && unit !== shared.bus && unit !== (shared as unknown))
    fail(name + " must be the open bus of these pins");
  if (unit < 0) return;
  return {
    claim: () => {
      if (isShared || registry[key]) close();
      try {
        const port = new Class(unit, settings);
        hold(holder, [key]);
        return port;
      } catch {
        return fail(key + " is in use: pass it as the option " + name);
      }
    },
    release: () => {
      holder.held = false;
      if (registry[key] != holder) return;
      delete registry[key];
      close();
      // MISO was never taken, and keeps its pull-up.
      if (isShared) new Class(unit, Object.assign({}, settings, { baudrate: fallbackHz }, shared, { miso: -1 }));
    },
  };
};
