/** Data that the build packs as base64: see tools/build/baked.ts. */
import type { FlashText } from "./hal/parts";
import type { Font } from "./types/lcm-fonts";

/** The built-in font, 32 to 126 and 160 to 255, as five column bytes for each glyph. */
export const FONT_COLUMNS: string;
/** The same glyphs as Kaluma's firmware draws them, with a byte for each of their eight rows. They stay in flash. */
export const ASCII_ROWS: FlashText;
export const LATIN_ROWS: FlashText;
/** A byte for each character from U+3000 to U+30FF: its half-width form, counted from 1, and 64 times its voicing mark. */
export const NARROW_KANA: string;
/**
 * Three lists of halfwords: the characters of the other glyphs of fonts/glyphs.txt, the first of each pair of
 * fonts/look-alikes.ts, and the second. Five column bytes for each of those glyphs follow. In a Kaluma bundle it is a
 * `FlashText`.
 */
export const REPERTOIRE: string;
export const MORE_COUNT: number;
/** The first `TWINS` of the pairs are twins, and the last are letters with accents. */
export const ALIKE_COUNT: number;
export const TWINS: number;
/** Plain text: each sequence of combining marks that occurs, between spaces, with "!" for U+0300 and so on. */
export const ACCENT_KINDS: string;
/** A character for each letter with accents. Its code is the place of the letter's marks in `ACCENT_KINDS`. */
export const ACCENTS: string;
/** The code points of fonts/line-breaks.ts. */
export const NEVER_STARTS_LINE: readonly number[];
export const NEVER_ENDS_LINE: readonly number[];
/** The other files of fonts/, as font modules. */
export const SMALL_FONT: Font;
export const PROPORTIONAL_FONT: Font;
export const LARGE_FONT: Font;
export const DIGITS_FONT: Font;
/** Whether this build's fonts lie in flash. A whole file's do not. */
export const FONTS_IN_FLASH: boolean;
/** The package's. Its extras also rely on its kernels and on each other, so they fit no other release. */
export const VERSION: string;
