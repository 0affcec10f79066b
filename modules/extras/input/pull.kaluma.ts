/**
 * Makes a pin an input that rests at the level of an open contact.
 * @startup
 */
import type { Pin } from "../../hal/types";

export const pull = (pin: Pin, activeHigh?: boolean): void => pinMode(pin, activeHigh ? INPUT_PULLDOWN : INPUT_PULLUP);
