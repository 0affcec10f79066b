import type { Pin } from "../../hal/types";
import type { PinMode } from "../../types/lcm-board";

/** `input_pullup` is the global `INPUT_PULLUP`. */
export const applyMode = (pin: Pin, mode: PinMode): void => pinMode(pin, global[mode.toUpperCase()] as number);
