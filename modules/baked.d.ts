/** Data that the build packs as base64: see tools/build/baked.ts. */
import type { Font } from "./types/lcm-fonts";

/** The built-in font, 32 to 126 and 160 to 255, as five column bytes for each glyph. */
export const FONT_COLUMNS: string;
/** 32 to 127 and 160 to 255 as five rows of a bitmap: the glyphs' last columns, top pixel first, and so on to their first. */
export const FONT_PLANES: string;
/** Every glyph of fonts/glyphs.txt in ascending order: their code points as halfwords, and five column bytes for each. */
export const GLYPH_POINTS: string;
export const GLYPH_COLUMNS: string;
/** The tables of text/roms.ts: code points as halfwords, then their codes. */
export const ROM_A00: string;
export const ROM_0D: string;
/** The pairs of fonts/look-alikes.ts, as two lists of halfwords. The first `TWINS` of them are twins. */
export const ALIKE_FROM: string;
export const ALIKE_TO: string;
export const TWINS: number;
/** The other files of fonts/, as font modules. */
export const SMALL_FONT: Font;
export const PROPORTIONAL_FONT: Font;
export const LARGE_FONT: Font;
export const DIGITS_FONT: Font;
