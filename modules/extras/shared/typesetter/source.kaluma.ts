/** Where a typeface gets its glyphs. */
import type { Repertoire } from "../../../extension";

/** The one size that a firmware font has for all its glyphs. */
export interface Cell {
  readonly width: number;
  readonly height: number;
  /** The columns to the left of the pen. */
  readonly overhang: number;
}

/** Its bitmaps fill a cell. An anti-aliased glyph has a second one, with the low bits of its coverage. */
export type Glyph = [advance: number, bitmap: Uint8Array, lowBits?: Uint8Array];

export type Reader = (point: number, repertoire?: Repertoire) => Glyph | undefined;

export interface Source {
  readonly widest: number;
  /** How far a glyph with no advance reaches from the pen, to either side. */
  readonly overhang: number;
  /** The lowest and the highest code of ASCII that it may have. */
  readonly firstAscii: number;
  readonly lastAscii: number;
  readonly isSmooth?: boolean;
  /** The built-in font lacks this. */
  has?(point: number): boolean;
  /** Puts all its ASCII into a font of its own cells, where that is quicker than a few single glyphs. */
  preload?(font: Kaluma.Font): void;
  /** Its glyphs start `above` rows below the top of the cell. */
  reader(cell: Cell, above: number): Reader;
}
