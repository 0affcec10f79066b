/** What the entries share. Turning changes a field, `select` goes to the next and `back` to the one before. */
import type { PopupSettings } from "../../../types/lcm-ui";
import type { Context, Layer } from "../types";
import { createPopup } from "./popup";
import type { Content } from "./types";

/** The most fields. */
export const LONGEST = 64;

export interface Entry extends Content {
  /** The field with the focus, this many steps on. */
  turned(field: string, steps: number): string;
  /** Whether `select` ends the entry before its last field. */
  endsEarly?(): unknown;
  /** Calls the program's `onDone`. */
  deliver(): unknown;
}

export const enter = (context: Context, settings: PopupSettings<never>, given: Omit<Entry, "focus">): Layer => {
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
