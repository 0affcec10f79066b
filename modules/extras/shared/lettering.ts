/** What the text extras tell each other, so that they combine in any order. Each is a bundle of its own, so they meet on the core. */
import type { Display } from "../../types/display";
import { coreOf } from "../../extension";
import type { Ruler } from "./metrics";

export const CELL_WIDTH = 6;
export const CELL_HEIGHT = 8;
/** The columns of a built-in glyph. A blank one follows them. */
export const GLYPH_WIDTH = 5;

/** Fonts at a scale, and the direction of their text. Each runtime adds what it draws with. */
export interface Face {
  readonly lineHeight: number;
  /** Clockwise quarter turns. */
  readonly turns: number;
}

/** A glyph that needs a custom slot. */
export interface Loan {
  readonly identity: number | string;
  /** The ROM's character to show where no slot is free. */
  readonly standIn: string;
  dotRows(): ArrayLike<number>;
}

/** Text for the core, the number of a slot that the user's text names, or a glyph to load. */
export type Piece = string | number | Loan;

/** Gives text that the core can show for each piece. Together they will replace the cells of this block, whose slots are therefore free. */
export type Lend = (pieces: readonly Piece[], col: number, row: number, width: number, height: number) => string[];

/** The same for whole lines, one for each row of the block. */
export type Spell = (lines: string[], col: number, row: number, width: number) => string[];

export interface Lettering {
  /** What `setFont` has chosen. On Kaluma the display's own font has none, and is measured with `grid`. */
  face?: Face;
  grid?: Ruler;
  /** From lcm-unicode on graphic modules. */
  compose?: (text: string, hasGlyph?: (point: number) => boolean) => string;
  moreColumns?: (point: number) => Uint8Array | undefined;
  lookAlike?: (point: number) => number | undefined;
  /** From lcm-unicode on character modules. */
  spell?: Spell;
  /** From whichever extra first needs custom slots. */
  lend?: Lend;
  /** From lcm-text: `print` splits a text at its newlines, and prints each line by itself. */
  splitsLines?: boolean;
  /** From lcm-controls: `print` takes a text apart, and prints each character by itself. */
  splitsCharacters?: boolean;
}

export const letteringOf = (display: Display): Lettering => coreOf(display) as Lettering;
