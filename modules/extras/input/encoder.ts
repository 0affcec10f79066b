import { fail } from "../../extension";
import type { Pin } from "../../hal/types";
import type { EncoderSettings } from "../../types/lcm-input";
import { countEdges, pull } from "./contacts";
import type { Stop } from "./types";

export const watchEncoder = (a: Pin, b: Pin, listener: (detents: number) => void, settings: EncoderSettings): Stop => {
  const steps = settings.steps === undefined ? 4 : settings.steps;
  if (steps !== 2 && steps !== 4) fail("steps must be 2 or 4, not " + steps);
  // Only A's edges are counted.
  const edgesInDetent = steps / 2;
  let pending = 0;
  pull(a, settings.activeHigh);
  pull(b, settings.activeHigh);
  return countEdges(a, b, (edges) => {
    pending += edges;
    const detents = (pending / edgesInDetent) | 0;
    pending -= detents * edgesInDetent;
    if (detents) listener(detents);
  });
};
