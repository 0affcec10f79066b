/** Espruino queues each edge from its interrupt, with the level that a second pin had at that moment. */
import type { Contacts } from "./types";

export const pull: Contacts["pull"] = (pin, activeHigh) => pinMode(pin, activeHigh ? "input_pulldown" : "input_pullup");

export const watchLevel: Contacts["watchLevel"] = (pin, debounceMs, listener) => {
  const watch = setWatch((event) => listener(+event.state), pin, { repeat: true, edge: "both", debounce: debounceMs });
  return () => clearWatch(watch);
};

export const countEdges: Contacts["countEdges"] = (a, b, listener) => {
  let high = !!digitalRead(a);
  let edges = 0;
  let timer = 0;
  // From a timer, so that all queued edges are counted before the program draws again.
  const report = (): void => {
    const sum = edges;
    timer = edges = 0;
    if (sum) listener(sum);
  };
  const count = (event: { state: boolean; data?: boolean }): void => {
    // A bounce may be over before the interrupt reads the pin.
    if (event.state == high) return;
    high = event.state;
    edges += high == event.data ? -1 : 1;
    timer = timer || setTimeout(report, 0);
  };
  const watch = setWatch(count, a, { repeat: true, edge: "both", debounce: 0, data: b });
  return () => {
    clearWatch(watch);
    if (timer) clearTimeout(timer);
  };
};
