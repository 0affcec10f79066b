/** Whether a panel is up, and who hears of it. */
import type { Core, Hooked } from "./types";

/** Runs `work` inside the event's hooks, the latest outermost. Gives whether there were none. */
export const runHooks = (core: Core, event: Hooked, work: (all?: boolean) => void, all?: boolean): boolean => {
  const outermost = core.hooks.reduce((next, entry) => (entry.event == event ? entry.hook.bind(0, next) : next), work);
  outermost(all);
  return outermost == work;
};

export const announce = (core: Core): unknown => runHooks(core, "state", () => {});

export const sendMode = (core: Core): void => core.bus.command(core.sleeping ? core.driver.asleep : core.driver.awake);

/** Cancels a start that is under way, and takes the panel as down. */
export const halt = (core: Core): void => {
  if (core.timer) clearTimeout(core.timer);
  core.timer = 0;
  core.up = core.direct = false;
  announce(core);
};
