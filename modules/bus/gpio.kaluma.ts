/** Checks that pins still answer to `digitalWrite`. @startup */
import { fail } from "../hal/errors";
import { registry } from "../hal/registry";
import type { Pin } from "../hal/types";
import type { Wiring } from "./types";

/** Kaluma cannot give a pin back to `digitalWrite` once PIO or SPI has had it. */
export const needGpio = (wiring: Wiring, except: readonly Pin[]): void => {
  for (const [pin] of wiring.idle)
    if (registry[pin] && !except.includes(pin)) fail("GP" + pin + " stays with PIO or SPI: reset the board");
};
