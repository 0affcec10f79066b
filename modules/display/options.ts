/** Checks the options of `connect`. @startup */
import { fail } from "../hal/errors";
import type { GraphicOptions } from "../types/display";
import { ANY, FLAG } from "./choices";
import type { Choices, Panel, Range } from "./types";

/** Gives the value, with a word in lower case. */
const checkValue = (name: string, given: unknown, choices: Choices): unknown => {
  const list = choices as readonly unknown[];
  const range = choices as Range;
  const value = typeof list[0] == "string" ? ("" + given).toLowerCase() : given;
  const allowed = Array.isArray(choices)
    ? !list.length || list.includes(value)
    : typeof value == "number" && value >= range.min && value <= range.max;
  return allowed
    ? value
    : fail(
        name +
          " must be " +
          (Array.isArray(choices) ? list.join(" or ") : range.min + " to " + range.max) +
          ", not " +
          value,
      );
};

/** Throws unless every option is one of `own` or of those that all modules have. */
export const checkOptions = (panel: Panel, options: GraphicOptions, own: Record<string, Choices>): GraphicOptions => {
  const checked: Record<string, unknown> = { contrast: 0.5 };
  Object.assign(own, {
    pins: ANY,
    bus: panel.busNames,
    plain: FLAG,
    board: ANY,
    module: [panel.name],
    cpuHz: { min: 1e7, max: 1e9 },
    maxBusHz: { min: 1e4, max: 1e9 },
  });
  if (typeof options != "object") fail("options must be an object");
  const names = Object.keys(own);
  for (const name in options) {
    const value = options[name as keyof GraphicOptions];
    if (value === undefined) continue;
    if (!names.includes(name)) fail(panel.name + " has no option " + name + ": use " + names);
    checked[name] = checkValue(name, value, own[name]);
  }
  return checked;
};
