/** A program's values in flash, in the same way on both runtimes. */
import { afterSavedState } from "../../hal/saved-state";
import type { Settings } from "../../types/lcm-settings";
import defer * as loading from "./load";
import defer * as saving from "./save";
import type { Values } from "./types";

export const name = "lcm-settings";
export { version } from "../../extension";

export const open = (file: string, defaults?: Values): Settings<Values> => {
  const store = loading.openStore(file, defaults);
  afterSavedState(() => loading.load(store));
  return {
    values: store.values,
    save: (changes) => saving.save(store, changes),
    reset: () => saving.reset(store),
  };
};
