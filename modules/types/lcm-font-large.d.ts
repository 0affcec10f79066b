import type { Font } from "./lcm-fonts";

/** 10×20 pixels, with ASCII and Latin-1. */
declare const font: Font;
export = font;
