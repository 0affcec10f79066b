/** What happens to a text on its way to the dots. docs/text.md explains the pipeline. */

/** Fonts at a scale, and the direction of their text. It lays lines out and draws them, in a way that differs by runtime. */
export interface Face {
  readonly lineHeight: number;
  /** The rows of a line above the baseline. */
  readonly baseline: number;
  /** Clockwise quarter turns. */
  readonly turns: number;
  /** Kaluma's. On Espruino the face is set up in the kernel that `drawText` calls. */
  draw?(x: number, y: number, text: unknown, level?: number, background?: number): void;
}

/** Glyphs beyond Latin-1 for the built-in font, and what to draw for a character that no font has. */
export interface Repertoire {
  /** Five bytes, with the top dot in bit 0. */
  columnsOf(point: number): Uint8Array | undefined;
  lookAlike(point: number): number | undefined;
  /** The built-in font with these glyphs. */
  builtInFace(): Face;
}

/** A stage that no extra has filled is skipped, or left to the built-in font. */
export interface DotStages {
  /** Rewrites a text so that each of its characters takes one glyph. Newlines stay. */
  decode?: (text: string, hasGlyph?: (point: number) => boolean) => string;
  /** Chooses glyphs on Kaluma. On Espruino the kernel has the same tables. */
  repertoire?: Repertoire;
  face?: Face;
}
