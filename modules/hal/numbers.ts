/** Checks of the numbers and flags that users pass to extras. */
import { fail } from "./errors";

/** A flag that is left out is set. */
export const flag = (on?: boolean): number => (on === undefined || on ? 1 : 0);

export const inRange = (name: string, value: number, lowest: number, highest: number): number =>
  typeof value == "number" && value >= lowest && value <= highest
    ? value
    : fail(name + " must be " + lowest + " to " + highest + ", not " + value);

export const wholeInRange = (name: string, value: number, lowest: number, highest: number): number =>
  Math.floor(inRange(name, value, lowest, highest));

/** For a value that may also be a flag. */
export const numeric = (value: number | boolean): number => (typeof value == "boolean" ? +value : value);

export const finite = (name: string, value: number): number =>
  typeof value == "number" && isFinite(value) ? Math.floor(value) : fail(name + " must be a number, not " + value);

/** The place on a ring, from 0 to its size less one. */
export const around = (place: number, size: number): number => ((place % size) + size) % size;
