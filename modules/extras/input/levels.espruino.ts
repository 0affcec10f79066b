import type { WatchLevel } from "./types";

export const watchLevel: WatchLevel = (pin, debounceMs, listener) => {
  const watch = setWatch((event) => listener(+event.state), pin, { repeat: true, edge: "both", debounce: debounceMs });
  return () => clearWatch(watch);
};
