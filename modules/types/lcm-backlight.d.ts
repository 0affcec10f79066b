import type { Display, PinValue } from "./display";

export interface BacklightSettings {
  /** The pin that drives the backlight's transistor. A backpack needs none. */
  pin?: PinValue;
  /** Whether a low level turns the light on. */
  activeLow?: boolean;
  /** Of the PWM, in hertz. */
  frequency?: number;
}

export interface BacklightMethods {
  /** `true`, `false`, or a brightness from 0 to 1. */
  setBacklight(brightness: number | boolean): void;
}

/** It turns the light on. */
export function attach(display: Display, settings?: BacklightSettings): BacklightMethods;
export const name: string;
export const version: string;
