/** The glyphs of fonts/glyphs.txt, and the characters that resemble each other. */
import { TWINS } from "../../baked";
import { latinColumns } from "../shared/latin";
import { findPair, moreColumns, standInOf } from "./tables";

export const columnsOf = (point: number): Uint8Array | undefined => latinColumns(point) || moreColumns(point);

/** A plainer form of a character. Following these always comes to an end. */
export const lookAlike = (point: number): number | undefined => {
  const pair = findPair(point);
  return pair < 0 ? undefined : standInOf(pair);
};

/** The character whose glyph serves this one too, which may be itself. */
export const twinOf = (point: number): number => {
  const pair = findPair(point);
  return pair >= 0 && pair < TWINS ? standInOf(pair) : point;
};
