import type { Display, PinValue } from "./display";

/** A short push gives `press`, `release`, `click`. A long one gives `press`, `long`, any `repeat`s, `release`. */
export type ButtonEvent = "press" | "long" | "repeat" | "release" | "click";

export interface ContactSettings {
  /** The contact goes to 3.3 V, and an RP2350 then needs a 4.7 kΩ pull-down. By default it goes to ground. */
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
  /** Called when the up button goes down, and again while it is held. */
  up(): void;
  /** Called when the down button goes down, and again while it is held. */
  down(): void;
  /** Gets the encoder's turn since the last call. */
  turn(detents: number): void;
  /** Called for the select button. */
  select(): void;
  /** Called for the back button, or without one for a long press of select. */
  back(): void;
}

export interface NavigationPins {
  /** The button that moves up, or raises a value. */
  up?: PinValue;
  /** The button that moves down, or lowers a value. */
  down?: PinValue;
  /** Without `back`, a long press of this goes back. */
  select?: PinValue;
  /** The button that goes back. */
  back?: PinValue;
  /** An encoder's contact A. */
  a?: PinValue;
  /** An encoder's contact B. Swap it with `a` to reverse the turn. */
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
