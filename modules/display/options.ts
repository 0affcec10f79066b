import { fail } from "../hal/errors";
import type { Options } from "../types/display";
import type { Choices, Panel } from "./types";

export const FLAG = [true, false];
export const FRACTION = { lowest: 0, highest: 1 };

/** Throws unless every option is one of `own` or of those that all modules have. Undefined choices allow any value. */
export const checkOptions = (panel: Panel, options: Options, own: Record<string, Choices>): void => {
  Object.assign(own, { pins: undefined, bus: panel.busNames, plain: FLAG, board: undefined, module: undefined });
  if (typeof options != "object") fail("options must be an object");
  for (const name in options) {
    const value = options[name as keyof Options] as number;
    const choices = own[name];
    if (value === undefined) continue;
    if (Object.keys(own).indexOf(name) < 0) fail(panel.title + " has no option " + name + ": use " + Object.keys(own));
    if (!choices) continue;
    const list = choices as unknown[];
    const range = choices as typeof FRACTION;
    if (list.length ? !list.includes(name == "bus" ? "" + value : value) : !(value === +value && value >= range.lowest && value <= range.highest)) {
      fail(name + " must be " + (list.length ? list.join(" or ") : range.lowest + " to " + range.highest) + ", not " + value);
    }
  }
  if (options.module && ("" + options.module).toLowerCase() != panel.title) fail("the wiring is for " + options.module + ", not " + panel.title);
};
