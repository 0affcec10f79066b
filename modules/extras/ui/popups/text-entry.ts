/** The entry of a text. Two spaces at its end finish it. */
import { around } from "../../../hal/numbers";
import type { TextEntry } from "../../../types/lcm-ui";
import { splitCharacters } from "../../menu/characters";
import { Rule } from "../fields";
import type { Context, Layer } from "../types";
import { enter, type Entry, LONGEST } from "./entry";
import { checkPopup } from "./popup";

const USUAL_CHARACTERS = " ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
const USUAL_LENGTH = 8;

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
