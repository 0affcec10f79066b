import type { Display, PinValue } from "./display";

/** A short push gives `press`, `release`, `click`. A long one gives `press`, `long`, any `repeat`s, `release`. */
export type ButtonEvent = "press" | "long" | "repeat" | "release" | "click";

export interface ContactSettings {
  /** The contact goes to 3.3 V, and the pin is pulled down. By default it goes to ground, and the pin is pulled up. */
  activeHigh?: boolean;
}

export interface ButtonSettings extends ContactSettings {
  /** How long the contact must rest to count: 20 by default. */
  debounceMs?: number;
  /** When `long` comes: 500 by default. */
  longMs?: number;
  /** The time between the `repeat`s that follow it: 120 by default, and 0 for none. */
  repeatMs?: number;
}

export interface EncoderSettings extends ContactSettings {
  /** Edges of both contacts from one detent to the next: 4 by default. */
  steps?: 1 | 2 | 4;
}

export interface Watcher {
  /** Ends the watch, and frees its pins. */
  stop(): void;
}

/** What `navigate` drives, such as a menu of lcm-menu. */
export interface Navigable {
  up(): void;
  down(): void;
  turn(detents: number): void;
  select(): void;
  back(): void;
}

export interface NavigationPins {
  up?: PinValue;
  down?: PinValue;
  /** Without `back`, a long press of this goes back. */
  select?: PinValue;
  back?: PinValue;
  /** An encoder's contacts. */
  a?: PinValue;
  b?: PinValue;
}

export interface InputMethods {
  /** Calls back with "press", "long", "repeat", "release" and "click" for a debounced button. */
  watchButton(pin: PinValue, listener: (event: ButtonEvent) => void, settings?: ButtonSettings): Watcher;
  /** `detents` is the turn since the last call, and is positive where A leads B. */
  watchEncoder(a: PinValue, b: PinValue, listener: (detents: number) => void, settings?: EncoderSettings): Watcher;
  /** Drives a menu or another target from buttons and an encoder. */
  navigate(target: Navigable, pins: NavigationPins, settings?: ButtonSettings & EncoderSettings): Watcher;
}

export function attach(display: Display): InputMethods;
export const name: string;
export const version: string;
