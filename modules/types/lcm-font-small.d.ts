import type { Font } from "./lcm-fonts";

/** 4×6 pixels, with ASCII and Latin-1. */
declare const font: Font;
export = font;
