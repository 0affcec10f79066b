import { notify } from "./notify.kaluma";
import type { WatchLevel } from "./types";

export const watchLevel: WatchLevel = (pin, debounceMs, listener) => {
  const watch = setWatch(() => notify(listener, digitalRead(pin)), pin, CHANGE, debounceMs);
  return () => clearWatch(watch);
};
