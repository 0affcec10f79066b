/** The levels at which pins rest. */
import type { Pin } from "../hal/types";
import { Role, type Wiring } from "./types";

export const restLevel = (wiring: Wiring, pin: Pin): number => wiring.idle.find((line) => line[0] == pin)![1];

/** For a panel whose strobes pulse low. */
export const restStrobesHigh = (wiring: Wiring): void =>
  wiring.idle.forEach((line) => {
    if (wiring.roles[Role.Strobe].includes(line[0])) line[1] = 1;
  });
