/** The entry of a text, a PIN and a time. Turning changes a field, `select` goes to the next and `back` to the one before. */
import { around } from "../../../hal/numbers";
import type { PinEntry, PopupSettings, TextEntry, TimeEntry } from "../../../types/lcm-ui";
import { splitCharacters } from "../../menu/characters";
import { Rule } from "../fields";
import type { Context, Layer } from "../types";
import { checkPopup, createPopup } from "./popup";
import type { Content } from "./types";

const USUAL_CHARACTERS = " ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
const USUAL_LENGTH = 8;
const PIN_LENGTH = 4;
const LONGEST = 64;
/** The hours of a day, the minutes of an hour and the seconds of a minute. */
const TIME_COUNTS = [24, 60, 60];

interface Entry extends Content {
  /** The field with the focus, this many steps on. */
  turned(field: string, steps: number): string;
  /** Whether `select` ends the entry before its last field. */
  endsEarly?(): unknown;
  /** Calls the program's `onDone`. */
  deliver(): unknown;
}

const enter = (context: Context, settings: PopupSettings<never>, given: Omit<Entry, "focus">): Layer => {
  const entry: Entry = Object.assign(given, { title: settings.title, text: settings.text, focus: 0 });
  const fields = entry.fields;
  const turn = (steps: number): void => {
    fields[entry.focus] = entry.turned(fields[entry.focus], steps | 0);
    popup.showFields();
  };
  const move = (by: number, isLeaving: unknown, onLeft: unknown): void => {
    if (isLeaving) context.close(popup);
    else {
      entry.focus += by;
      popup.showFields();
    }
    if (isLeaving && onLeft) (onLeft as () => void)();
  };
  const isDone = (): unknown => entry.focus == fields.length - 1 || (entry.endsEarly && entry.endsEarly());
  const popup = createPopup(context, entry, {
    up: () => turn(1),
    down: () => turn(-1),
    turn,
    select: () => move(1, isDone(), settings.onDone && entry.deliver),
    back: () => move(-1, !entry.focus, settings.onCancel),
  });
  return popup;
};

export const enterText = (context: Context, settings: TextEntry): Layer => {
  const rules = { onCancel: Rule.Callback, value: Rule.Text, length: Rule.Count, characters: Rule.Text };
  const need = checkPopup("enterText", settings, rules);
  const characters = splitCharacters(settings.characters || USUAL_CHARACTERS);
  const start = splitCharacters(settings.value || "");
  const length = settings.length || Math.max(start.length, USUAL_LENGTH);
  need(length <= LONGEST, "length", "at most " + LONGEST);
  need(start.length <= length, "value", "at most " + length + " characters long");
  const fields = start.concat(Array(length - start.length).fill(characters.includes(" ") ? " " : characters[0]));
  const entry: Omit<Entry, "focus"> & Partial<Entry> = {
    fields,
    turned: (field, steps) => characters[around(characters.indexOf(field) + steps, characters.length)],
    endsEarly: () =>
      entry.focus &&
      !fields
        .slice(entry.focus - 1)
        .join("")
        .trim(),
    // Only the spaces at the end go.
    deliver: () => settings.onDone!(("." + fields.join("")).trim().substr(1)),
  };
  return enter(context, settings, entry);
};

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
