/** Positions and sizes are in cells on a character module, and in pixels on a graphic one. */
import type { CharacterDisplay, GraphicDisplay } from "./display";

export interface TextSize {
  /** In pixels, or in cells on character glass. */
  width: number;
  /** In pixels, or in rows on character glass. */
  height: number;
}

/** For graphic modules. */
export interface TextLevels {
  level?: number;
  background?: number;
}

export interface BoxStyle extends TextLevels {
  align?: "left" | "center" | "right";
  valign?: "top" | "middle" | "bottom";
  /** `false` cuts long lines short. */
  wrap?: boolean;
}

export interface PlaceStyle extends TextLevels {
  /** The place in each line that lies at `x`. */
  align?: "left" | "center" | "right";
  /** The place in the text that lies at `y`. The baseline is the first line's. */
  valign?: "top" | "middle" | "bottom" | "baseline";
}

export interface MarqueeStyle extends TextLevels {
  intervalMs?: number;
  /** How far the text moves each time. */
  step?: number;
}

export interface Marquee {
  /** Leaves the text where it is. */
  stop(): void;
  /** Stops drawing, so that something else can cover the window. */
  pause(): void;
  /** After `pause`, draws the text again at once, and moves on from there. */
  resume(): void;
}

export interface PlaceMethods {
  /** On a graphic module, draws a text by its centre, its right end or its baseline. */
  placeText(x: number, y: number, text: unknown, style?: PlaceStyle): void;
}

export interface TextMethods extends PlaceMethods {
  /** Gives the width and the height that a text takes, without drawing it. */
  measureText(text: unknown): TextSize;
  /** Breaks a text into lines of at most `width`, by default the display's. */
  wrapText(text: unknown, width?: number): string[];
  /** Shows as much of a text as fits into a box. */
  textBox(x: number, y: number, width: number, height: number, text: unknown, style?: BoxStyle): void;
  /** Runs one line through a window, unless it fits. On a graphic module, each step flushes. */
  marquee(x: number, y: number, width: number, text: unknown, style?: MarqueeStyle): Marquee;
}

/** It also makes `print` follow newlines. */
export function attach(display: CharacterDisplay | GraphicDisplay): TextMethods;
export const name: string;
export const version: string;
