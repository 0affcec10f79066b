/**
 * Espruino queues each edge from its interrupt, with the level that a second pin had at that moment.
 * @startup
 */
import type { WatchPosition } from "./types";

type Edge = { state: boolean; data?: boolean };

export const watchPosition: WatchPosition = (a, b, needsB, listener) => {
  let aHigh = !!digitalRead(a);
  let bHigh = !!digitalRead(b);
  let aEdges = aHigh ? 0 : 1;
  let timer = 0;
  // From a timer, so that all queued edges are counted before the program draws again.
  const report = (): void => {
    timer = 0;
    listener(2 * aEdges - (aHigh == bHigh ? 0 : 1));
  };
  const onA = (edge: Edge): void => {
    // A bounce may be over before the interrupt reads the pin.
    if (edge.state == aHigh) return;
    aHigh = edge.state;
    bHigh = edge.data!;
    aEdges += aHigh == bHigh ? -1 : 1;
    timer = timer || setTimeout(report, 0);
  };
  const onB = (edge: Edge): void => {
    bHigh = edge.state;
    timer = timer || setTimeout(report, 0);
  };
  const watches = [setWatch(onA, a, { repeat: true, edge: "both", debounce: 0, data: b })];
  if (needsB) watches.push(setWatch(onB, b, { repeat: true, edge: "both", debounce: 0 }));
  report();
  return () => {
    watches.forEach((watch) => clearWatch(watch));
    if (timer) clearTimeout(timer);
  };
};
