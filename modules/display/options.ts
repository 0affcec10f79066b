import { fail } from "../hal/errors";
import type { GraphicOptions } from "../types/display";
import type { Choices, Panel } from "./types";

export const ANY: Choices = [];
export const FLAG: Choices = [true, false];
export const FRACTION: Choices = [0, 1];

/** Throws unless every option is one of `own` or of those that all modules have. Gives them with words in lower case. */
export const checkOptions = (panel: Panel, options: GraphicOptions, own: Record<string, Choices>): GraphicOptions => {
  const checked: Record<string, unknown> = { contrast: 0.5 };
  Object.assign(own, { pins: ANY, bus: panel.busNames, plain: FLAG, board: ANY, module: [panel.title] });
  if (typeof options != "object") fail("options must be an object");
  for (const name in options) {
    let value = options[name as keyof GraphicOptions] as number;
    const choices = own[name] as number[];
    if (value === undefined) continue;
    if (!(choices && choices.join)) fail(panel.title + " has no option " + name + ": use " + Object.keys(own));
    const isRange = choices[0] === +choices[0] && choices.length < 3;
    if (typeof choices[0] == "string") value = ("" + value).toLowerCase() as never;
    if (
      choices.length &&
      !(isRange ? value === +value && value >= choices[0] && value <= choices[1] : choices.includes(value))
    ) {
      fail(name + " must be " + choices.join(isRange ? " to " : " or ") + ", not " + value);
    }
    checked[name] = value;
  }
  return checked;
};
