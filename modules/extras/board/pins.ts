import { fail } from "../../hal/errors";
import type { Pin } from "../../hal/types";
import type { PinValue } from "../../types/display";
import type { PinMode } from "../../types/lcm-board";
import { applyMode } from "./modes";

const LAST_GPIO = 29;
const MODES = ["input", "output", "input_pullup", "input_pulldown"];

/** 4, "GP4" and "D4" are the number 4. The Espruino Pico's pins keep their names. */
export const toPin = (value: PinValue): Pin => {
  const name = ("" + value).toUpperCase();
  const number = name.replace("GP", "").replace("D", "");
  // On Espruino, +"0" is a float, which is no pin.
  if (/^\d+$/.test(number) && +number <= LAST_GPIO) return parseInt(number, 10);
  return /^[ABC]\d+$/.test(name) ? name : fail("there is no pin " + value);
};

export const setMode = (pin: PinValue, mode: PinMode): void => {
  if (!MODES.includes(mode)) fail("the mode must be one of " + MODES.join(", ") + ", not " + mode);
  applyMode(toPin(pin), mode);
};
