import type { WatchLevel } from "./types";

export const watchLevel: WatchLevel = (pin, debounceMs, listener) => {
  const watch = setWatch(() => listener(digitalRead(pin)), pin, CHANGE, debounceMs);
  return () => clearWatch(watch);
};
