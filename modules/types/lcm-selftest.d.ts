import type { Display } from "./display";

export interface SelfTestSettings {
  /** How long each contrast of the sweep stays. */
  stepMs?: number;
}

export interface SelfTestMethods {
  /** Replaces the content by the test pattern. */
  showTestPattern(): void;
  /** Shows the pattern, and sweeps the contrast where the controller has one. It returns at once, and calls `done` at the end. */
  selfTest(done?: () => void): void;
}

export function attach(display: Display, settings?: SelfTestSettings): SelfTestMethods;
export const name: string;
export const version: string;
