import type { GraphicDisplay } from "./display";
import type { PlaceMethods, TextSize } from "./lcm-text";

/** What `lcm font` writes, and what the `lcm-font-*` modules export. */
export interface Font {
  readonly format: number;
  readonly height: number;
  /** The rows of a cell above the baseline. */
  readonly baseline?: number;
  readonly codes: readonly number[];
  readonly widths: readonly number[];
  readonly data: string;
  /** Format 2 is anti-aliased: it has four levels, of which `data` holds the high bits. */
  readonly levels?: number;
  readonly lowBits?: string;
  /** The glyphs with no advance: each one's code, and then the distance from the pen to its first column. */
  readonly marks?: readonly number[];
  /** The bundler gives this to a font that it leaves in flash. */
  readonly _layout?: FontLayout;
}

/** Printable ASCII, which on Kaluma is read from flash and is no string. */
export interface LayoutText {
  /** The number of its characters. */
  readonly length: number;
  /** Reads a piece of it. */
  substr(at: number, count: number): string;
}

/** How a font lies in flash. It is for lcm-fonts alone, and may change with any release. */
export interface FontLayout {
  /** The font's long fields, and the tables that lead to its glyphs. */
  text: LayoutText;
  /** Where each of them starts in `text`. */
  readonly sections: readonly number[];
  /** For a font that states none. */
  readonly baseline?: number;
  /** Espruino's: the number of glyphs, and how far the low bits lie behind the high bits. */
  readonly counts?: readonly number[];
  /** Kaluma's. */
  readonly table?: GlyphTable;
}

/** A font's glyphs in the cells of Kaluma's firmware, under a perfect hash. */
export interface GlyphTable {
  /** The number of records. */
  readonly slots: number;
  /** The length of one bitmap in base64. */
  readonly digits: number;
  /** The columns of a cell. */
  readonly width: number;
  /** The columns of the widest glyph. */
  readonly widest: number;
  /** The columns of a cell to the left of the pen. */
  readonly overhang: number;
  /** The lowest code of ASCII that the font may have. */
  readonly firstAscii: number;
  /** The highest code of ASCII that the font has. */
  readonly lastAscii: number;
}

/** A font module, or the built-in font, which may be "proportional". */
export type FontChoice = Font | "proportional" | null;

export interface FontMethods extends PlaceMethods {
  /**
   * Chooses the font of `drawText`. In a list, the first font that has a character draws it.
   * `scale` is 1 to 8, and `rotation` is 0, 90, 180 or 270 degrees clockwise.
   */
  setFont(font?: FontChoice | readonly FontChoice[], scale?: number, rotation?: number): void;
  /** Gives the width and the height that a text takes, without drawing it. */
  measureText(text: unknown): TextSize;
}

export function attach(display: GraphicDisplay): FontMethods;
export const name: string;
export const version: string;
