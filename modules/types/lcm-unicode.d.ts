import type { CharacterDisplay, GraphicDisplay } from "./display";

/** Extends `print`, `show` and `drawText` to European Latin, Greek and Cyrillic letters. It adds no method. */
export function attach(display: CharacterDisplay | GraphicDisplay): object;
export const name: string;
export const version: string;
