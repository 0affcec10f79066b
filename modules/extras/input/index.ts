/** Buttons and rotary encoders on the pins that the display leaves free. */
import { coreOf } from "../../extension";
import type { Display } from "../../types/display";
import type { InputMethods } from "../../types/lcm-input";
import defer * as setup from "./setup";
import type { Contacts } from "./types";

export const name = "lcm-input";
export { version } from "../../extension";

export const attach = (display: Display): InputMethods => {
  const contacts: Contacts = { core: coreOf(display), taken: [] };
  return {
    watchButton: (pin, listener, settings) => setup.watchButton(contacts, pin, listener, settings),
    watchEncoder: (a, b, listener, settings) => setup.watchEncoder(contacts, a, b, listener, settings),
    navigate: (target, pins, settings) => setup.navigate(contacts, target, pins, settings),
  };
};
