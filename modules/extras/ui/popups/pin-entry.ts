/** The entry of a PIN. */
import { around } from "../../../hal/numbers";
import type { PinEntry } from "../../../types/lcm-ui";
import { Rule } from "../fields";
import type { Context, Layer } from "../types";
import { enter, LONGEST } from "./entry";
import { checkPopup } from "./popup";

const PIN_LENGTH = 4;

export const enterPin = (context: Context, settings: PinEntry): Layer => {
  const need = checkPopup("enterPin", settings, { onCancel: Rule.Callback, length: Rule.Count });
  const length = settings.length || PIN_LENGTH;
  need(length <= LONGEST, "length", "at most " + LONGEST);
  const fields: string[] = Array(length).fill("0");
  return enter(context, settings, {
    fields,
    isSecret: true,
    turned: (field, steps) => "" + around(parseInt(field, 10) + steps, 10),
    deliver: () => settings.onDone!(fields.join("")),
  });
};
