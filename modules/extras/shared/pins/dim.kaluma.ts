import type { Dim } from "./types";

/** Also for 0 and 1, as Kaluma never gives a PWM pin back to `digitalWrite`. */
export const dim: Dim = (pin, duty, hz) => analogWrite(pin, duty, hz);
