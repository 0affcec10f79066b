import type { Font } from "./lcm-fonts";

/** 13 pixels high and as wide as each glyph needs, with ASCII and Latin-1. */
declare const font: Font;
export = font;
