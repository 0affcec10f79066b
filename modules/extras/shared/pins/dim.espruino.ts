import { output } from "../../../hal/system";
import type { Dim } from "./types";

export const dim: Dim = (pin, duty, hz) => {
  if (duty % 1 == 0) return output(pin, duty);
  pinMode(pin, "auto");
  // `soft` allows a pin that has no timer.
  analogWrite(pin, duty, { freq: hz, soft: true } as { freq: number });
};
