/** Feeds runs of bytes to a bus's state machine. */
import { fail } from "../hal/errors";
import type { Unbound } from "../hal/state-machine.kaluma";
import type { Pin } from "../hal/types";

export interface Machine {
  /** It blocks without a timeout, so call `drain` first. */
  readonly put: Unbound<"put">;
  readonly pio: number;
  readonly sm: number;
  /** Where the program starts. */
  readonly origin: number;
  readonly taken: readonly Pin[];
  claim(): void;
  /** Waits until the last byte has left. It throws if the machine no longer takes words. */
  drain(): void;
  release(): void;
}

const SET_PINS = 0xe000;
const FIRST_LOOP = 4;
export const ADDRESS_SHIFT = 27;

/** The header of a run of commands for the loop this far after the program's first. Add the byte count × 2^16, and 1 for data. */
export const runHeader = (machine: Machine, loop: number): number =>
  ((machine.origin + (FIRST_LOOP + loop)) << ADDRESS_SHIFT) - (0x10000 - SET_PINS);

/** The machine takes `emptyRun` only once it is done with all before it. */
export const drainMethod =
  (level: Unbound<"txfifo">, put: Unbound<"put">, pio: number, sm: number, emptyRun: number, mostPolls: number) =>
  (): void => {
    let polls = mostPolls;
    while (level(pio, sm) && --polls);
    if (polls) put(pio, sm, emptyRun);
    while (polls && level(pio, sm)) polls--;
    if (!polls) fail("PIO state machine " + (4 * pio + sm) + " has stopped: leave it to the display");
  };
