import type { Font } from "./lcm-fonts";

/** Numbers and their signs, 10 pixels wide. */
declare const font: Font;
export = font;
