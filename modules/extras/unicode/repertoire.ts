/** The glyphs of fonts/glyphs.txt, and the characters that resemble each other. */
import { ALIKE_FROM, ALIKE_TO, GLYPH_COLUMNS, GLYPH_POINTS, TWINS } from "../../baked";
import { GLYPH_WIDTH } from "../shared/lettering";
import { bytesAt, halfwords } from "../shared/packed";

const glyphPoints = halfwords(GLYPH_POINTS);
const alikeFrom = halfwords(ALIKE_FROM);
const alikeTo = halfwords(ALIKE_TO);

export const columnsOf = (point: number): Uint8Array | undefined => {
  const index = glyphPoints.indexOf(point);
  return index < 0 ? undefined : bytesAt(GLYPH_COLUMNS, index * GLYPH_WIDTH, GLYPH_WIDTH);
};

/** A plainer form of a character. Following these always comes to an end. */
export const lookAlike = (point: number): number | undefined => {
  const index = alikeFrom.indexOf(point);
  return index < 0 ? undefined : alikeTo[index];
};

/** The character whose glyph serves this one too, which may be itself. */
export const twinOf = (point: number): number => {
  const index = alikeFrom.indexOf(point);
  return index >= 0 && index < TWINS ? alikeTo[index] : point;
};
