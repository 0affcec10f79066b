/** The entry of a time of day. */
import { around } from "../../../hal/numbers";
import type { TimeEntry } from "../../../types/lcm-ui";
import { Rule } from "../fields";
import type { Context, Layer } from "../types";
import { enter, type Entry } from "./entry";
import { checkPopup } from "./popup";

/** The hours of a day, the minutes of an hour and the seconds of a minute. */
const TIME_COUNTS = [24, 60, 60];

export const enterTime = (context: Context, settings: TimeEntry): Layer => {
  const need = checkPopup("enterTime", settings, { onCancel: Rule.Callback, value: Rule.Text });
  const twoDigits = (value: number | string): string => ("" + value).padStart(2, "0");
  const fields = (settings.value || "00:00").split(":").map(twoDigits);
  const numberAt = (index: number): number => parseInt(fields[index] || "0", 10);
  const isRight = (field: string, index: number): boolean =>
    /^\d\d$/.test(field) && numberAt(index) < TIME_COUNTS[index];
  need(fields.length > 1 && fields.every(isRight), "value", "a time such as 07:30 or 07:30:00, not " + settings.value);
  const entry: Omit<Entry, "focus"> & Partial<Entry> = {
    fields,
    separator: ":",
    turned: (_, steps) => twoDigits(around(numberAt(entry.focus!) + steps, TIME_COUNTS[entry.focus!])),
    deliver: () => settings.onDone!(fields.join(":"), (numberAt(0) * 60 + numberAt(1)) * 60 + numberAt(2)),
  };
  return enter(context, settings, entry);
};
