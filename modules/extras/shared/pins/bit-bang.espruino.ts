import { output } from "../../../hal/system";
import type { WithGpio } from "./types";

export const withGpio: WithGpio = (_pins, work) =>
  work({
    takeLine: output,
    moveLine: digitalWrite,
    freeLine: (pin, pullDown) => pinMode(pin, pullDown ? "input_pulldown" : "input"),
  });
