import type { Display, PinValue } from "./display";

/** Needed only where `pins` does not have the supply. */
export interface PowerSettings {
  /** The pin that switches the panel's supply. */
  pin?: PinValue;
  /** Whether a low level turns the supply on, as with a P-channel MOSFET. */
  activeLow?: boolean;
}

export interface PowerMethods {
  /** Lets go of every pin, and cuts the supply. */
  powerOff(): void;
  /** Starts the panel with its settings and its content, including what was drawn meanwhile. */
  powerOn(): void;
}

export function attach(display: Display, settings?: PowerSettings): PowerMethods;
export const name: string;
export const version: string;
