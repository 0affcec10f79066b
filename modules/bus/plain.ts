/** The fallback for any pins on any board: JavaScript moves every pin. */
import { pause } from "../hal/system";
import type { Pin } from "../hal/types";
import { Role, type Wiring } from "./types";

/** No panel needs a level for longer than a microsecond. */
export const settle = (pins: Pin | readonly Pin[], value: number): void => {
  digitalWrite(pins, value);
  pause(1);
};

/** Puts a value on the data lines, and moves the strobe to the level that latches it. */
export const latch = (data: readonly Pin[], strobe: Pin, level: number, value: number): void => {
  digitalWrite(strobe, 1 - level);
  settle(data, value);
  settle(strobe, level);
};

/** The data lines as `digitalWrite` takes them. */
export const highBitFirst = (wiring: Wiring): Pin[] => wiring.roles[Role.Data].slice().reverse();
