/** What displays must know of each other. It is global, as each may come from a bundle of its own. */
import type { Holder, Pin } from "./types";

export const registry = (global.__gifar = global.__gifar || {}) as Record<Pin, unknown>;

/** Notes that `holder` has set these pins or units up, so that whoever had one before sets it up again when it next needs it. */
export const hold = (holder: Holder, keys: readonly Pin[]): void => {
  keys.forEach((key) => {
    if (registry[key]) (registry[key] as Holder).held = false;
    registry[key] = holder;
  });
  holder.held = true;
};
