/** Buttons and rotary encoders on the pins that the display leaves free. */
import { coreOf } from "../../extension";
import type { Display } from "../../types/display";
import type { InputMethods } from "../../types/lcm-input";
import defer * as setup from "./setup";

export const name = "lcm-input";
export { version } from "../../extension";

export const attach = (display: Display): InputMethods => {
  const core = coreOf(display);
  return {
    watchButton: (pin, listener, settings) => setup.watchButton(core, pin, listener, settings),
    watchEncoder: (a, b, listener, settings) => setup.watchEncoder(core, a, b, listener, settings),
    navigate: (target, pins, settings) => setup.navigate(core, target, pins, settings),
  };
};
