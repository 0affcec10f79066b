/** Lets go of a panel. @startup */
import { registry } from "../hal/registry";
import { halt, runHooks } from "./state";
import type { Core } from "./types";

export const drop = (core: Core): void => {
  const release = (): void => {
    if (core.closed) return;
    core.closed = true;
    halt(core);
    delete registry[core.place];
    core.stopWatching();
    core.bus.release();
    core.unpin();
  };
  try {
    runHooks(core, "close", release);
  } finally {
    // A hook that throws must not keep the bus.
    release();
  }
};
