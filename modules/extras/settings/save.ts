/** Stores values that have changed, and refuses any that would not come back as they are. */
import { fail } from "../../hal/errors";
import type { Store, Values } from "./types";
import { fitsDefault, replaceValues, typeOf } from "./values";
import { write } from "./write";

/** With its head, a record must fit one of Espruino's journals. */
const LONGEST_JSON = 4000;
const DEEPEST = 8;

const checkStorable = (path: string, value: unknown, depth: number): void => {
  const type = typeof value;
  if (type == "number" ? isFinite(value as number) : type == "string" || type == "boolean" || value === null) return;
  if (type != "object" || !(Array.isArray(value) || Object.getPrototypeOf(value) == Object.prototype))
    fail(path + " cannot be stored: use finite numbers, texts, booleans, null, arrays and plain objects");
  if (depth == DEEPEST) fail(path + " is nested too deeply");
  for (const key in value as Values) checkStorable(path + "." + key, (value as Values)[key], depth + 1);
};

const commit = (store: Store, values: Values): boolean => {
  const json = JSON.stringify(values);
  if (json == store.savedJson) return false;
  if (json.length > LONGEST_JSON)
    fail("the settings take " + json.length + " characters, and may take " + LONGEST_JSON);
  write(store.name, json);
  store.savedJson = json;
  return true;
};

export const save = (store: Store, changes: Values | undefined): boolean => {
  if (changes !== undefined && typeOf(changes) != "object") fail("save takes an object, such as { volume: 7 }");
  const values = Object.assign({}, store.values);
  // Kaluma's Object.assign would skip a change to undefined.
  if (changes) for (const key in changes) values[key] = changes[key];
  const saved = JSON.parse(store.savedJson);
  for (const key in values) {
    if (values[key] === saved[key] && key in saved) continue;
    checkStorable(key, values[key], 0);
    if (!fitsDefault(store.defaults, key, values[key]))
      fail(key + " must be of its default's type, " + typeOf(store.defaults[key]) + ", not " + typeOf(values[key]));
  }
  const wrote = commit(store, values);
  Object.assign(store.values, changes);
  return wrote;
};

export const reset = (store: Store): boolean => {
  const values = JSON.parse(JSON.stringify(store.defaults));
  const wrote = commit(store, values);
  replaceValues(store.values, values);
  return wrote;
};
