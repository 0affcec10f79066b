import type { Pin } from "../../hal/types";

export type Stop = () => void;

/** What each runtime provides in `contacts.<runtime>.ts`. */
export interface Contacts {
  /** Makes a pin an input that rests at the level of an open contact. */
  pull(pin: Pin, activeHigh?: boolean): void;
  /** Calls back with each level that has lasted for `debounceMs`. */
  watchLevel(pin: Pin, debounceMs: number, listener: (level: number) => void): Stop;
  /**
   * Counts each edge of A: up where it leaves A unlike B, else down. A bounce thus cancels itself. No edge is lost while
   * the program is busy, and the listener then gets their sum.
   */
  countEdges(a: Pin, b: Pin, listener: (edges: number) => void): Stop;
}
