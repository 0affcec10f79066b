/** A hardware SPI or I2C unit. Kaluma can change its clock only by closing it and opening it again. */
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
  Class: Kaluma.PortClass, name: string, wiring: Wiring, holder: Holder, settings: Kaluma.PortSettings, fallbackHz: number,
): Port | undefined => {
  const { unit, shared } = wiring;
  const key = name + unit;
  const isShared = shared != null;
  const close = (): void => Class.prototype.close.call({ bus: unit });
  if (isShared && (unit < 0 || unit !== ((shared as Kaluma.Port).bus ?? shared))) fail(name + ": give an open bus that has the clock and data pins");
  if (unit < 0) return;
  return {
    claim: () => {
      try {
        if (isShared || registry[key]) close();
      } catch {
        // A bus that is shared by number need not be open yet.
      }
      try {
        const port = new Class(unit, settings);
        hold(holder, [key]);
        return port;
      } catch {
        return fail(name + " bus " + unit + " is in use: pass it as the " + name + " option");
      }
    },
    release: () => {
      holder.held = false;
      if (registry[key] != holder) return;
      delete registry[key];
      close();
      // MISO was never taken, and keeps its pull-up.
      if (isShared) new Class(unit, { ...settings, baudrate: fallbackHz, ...(shared as Kaluma.Port), miso: -1 });
    },
  };
};
