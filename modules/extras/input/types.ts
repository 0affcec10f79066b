import type { Pin } from "../../hal/types";

export type Stop = () => void;

/** What each runtime provides in `levels.<runtime>.ts`. Calls back with each level that has lasted for `debounceMs`. */
export type WatchLevel = (pin: Pin, debounceMs: number, listener: (level: number) => void) => Stop;

/**
 * What each runtime provides in `position.<runtime>.ts`. An encoder's position counts the edges of both contacts, up where
 * A leads B. It is a multiple of 4 where both are high, even after a lost edge, and a bounce cancels itself.
 *
 * The listener gets the position at once, and again from the event loop when it has changed. No edge is lost while the
 * program is busy. Without `needsB`, an edge of B may go unreported until A moves.
 */
export type WatchPosition = (a: Pin, b: Pin, needsB: boolean, listener: (position: number) => void) => Stop;
