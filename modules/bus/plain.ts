/** The fallback for any pins on any board: JavaScript moves every pin. */
import { pause } from "../hal/system";
import type { Pin } from "../hal/types";
import { Role, type Wiring } from "./types";

/** Puts a value on the data lines, and moves the strobe to the level that latches it. */
export const latch = (data: readonly Pin[], strobe: Pin, level: number, value: number): void => {
  digitalWrite(strobe, 1 - level);
  digitalWrite(data, value);
  pause(1);
  digitalWrite(strobe, level);
  pause(1);
};

/** The data lines as `digitalWrite` takes them. */
export const highBitFirst = (wiring: Wiring): Pin[] => wiring.roles[Role.Data].slice().reverse();

export const setRegister = (wiring: Wiring, level: number): void => {
  digitalWrite(wiring.roles[Role.Register], level);
  pause(1);
};

export const restLevel = (wiring: Wiring, pin: Pin): number => wiring.idle.find((line) => line[0] == pin)![1];
