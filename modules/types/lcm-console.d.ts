import type { Display } from "./display";

export interface ConsoleMethods {
  /** Adds a line with these values, wraps it at the edge, and shows it at once. */
  log(...values: unknown[]): void;
}

/** It also makes `clear` empty the console. */
export function attach(display: Display): ConsoleMethods;
export const name: string;
export const version: string;
