import type { Pin } from "../../hal/types";
import type { PinMode } from "../../types/lcm-board";

export const applyMode = (pin: Pin, mode: PinMode): void => pinMode(pin, mode);
