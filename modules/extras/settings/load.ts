/**
 * Checks what `open` was given, and lays the stored values over the defaults.
 * @startup
 */
import { fail } from "../../hal/errors";
import { read } from "./read";
import type { Store, Values } from "./types";
import { fitsDefault, replaceValues, typeOf } from "./values";

/** Espruino's file names have 28 characters, of which the journals take two. */
const LONGEST_NAME = 26;

/** A damaged file must not keep a product from starting. */
const readValues = (name: string): Values => {
  try {
    const stored = read(name);
    if (stored === undefined) return {};
    return typeOf(stored) == "object" ? (stored as Values) : fail("it holds no object");
  } catch (error) {
    console.log("lcm-settings: the file " + name + " is damaged, so the defaults apply (" + error + ")");
    return {};
  }
};

export const load = (store: Store): void => {
  const stored = readValues(store.name);
  replaceValues(store.values, JSON.parse(JSON.stringify(store.defaults)));
  for (const key in stored) if (fitsDefault(store.defaults, key, stored[key])) store.values[key] = stored[key];
  store.savedJson = JSON.stringify(store.values);
};

export const openStore = (name: string, given: Values | undefined): Store => {
  const defaults = given === undefined ? {} : given;
  if (typeof name != "string" || name.length > LONGEST_NAME || !/^\w[\w.-]*$/.test(name))
    fail("the settings' name must be 1 to " + LONGEST_NAME + " letters, digits, dots or dashes, not " + name);
  if (typeOf(defaults) != "object") fail("the defaults must be an object, such as { volume: 5 }");
  const store = { name, defaults: JSON.parse(JSON.stringify(defaults)), values: {}, savedJson: "" };
  load(store);
  return store;
};
