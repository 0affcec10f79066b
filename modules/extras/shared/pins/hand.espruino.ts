import { output } from "../../../hal/system";
import type { ByHand } from "./types";

export const byHand: ByHand = (_pins, work) =>
  work({
    takeLine: output,
    moveLine: digitalWrite,
    freeLine: (pin, pullDown) => pinMode(pin, pullDown ? "input_pulldown" : "input"),
  });
