import type { Display, PinValue } from "./display";

export interface PowerSettings {
  /** The pin that switches the panel's supply, where `pins` does not have it. */
  pin?: PinValue;
  /** Whether a low level turns the supply on, as with a P-channel MOSFET. */
  activeLow?: boolean;
  /** How long the supply takes to fall to 0.1 V after the cut: 10 ms by default. */
  dischargeMs?: number;
}

export interface PowerMethods {
  /** Lets go of every pin, and cuts the supply. */
  powerOff(): void;
  /** Starts the panel with its settings and its content, including what was drawn meanwhile. It first waits until the panel has been off for long enough. */
  powerOn(): void;
}

export function attach(display: Display, settings?: PowerSettings): PowerMethods;
export const name: string;
export const version: string;
