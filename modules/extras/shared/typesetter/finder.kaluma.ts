/** Chooses a character's glyph from a list of fonts. */
import type { Repertoire } from "../../../extension";
import { QUESTION_MARK } from "./codes.kaluma";
import type { Cell, Glyph, Source } from "./source.kaluma";

export interface Finder {
  readonly isSmooth: boolean;
  hasGlyph(point: number): boolean;
  /** A character that no font has becomes a look-alike, else a question mark, else a gap. */
  find(point: number, repertoire?: Repertoire): Glyph;
}

const SPACE = 32;

export const finderOf = (sources: readonly Source[], cell: Cell, above: readonly number[]): Finder => {
  const readers = sources.map((source, index) => source.reader(cell, above[index]));
  const find: Finder["find"] = (point, repertoire) => {
    for (let index = 0; index < readers.length; index++) {
      const glyph = readers[index](point, repertoire);
      if (glyph) return glyph;
    }
    if (point == SPACE || point == QUESTION_MARK)
      return [(cell.height + 1) >> 1, new Uint8Array(((cell.width + 7) >> 3) * cell.height)];
    return find((repertoire && repertoire.lookAlike(point)) || QUESTION_MARK, repertoire);
  };
  return {
    isSmooth: sources.some((source) => source.isSmooth),
    hasGlyph: (point) => sources.some((source) => !!source.has && source.has(point)),
    find,
  };
};
