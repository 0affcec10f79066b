/** The custom glyphs from which bars and digits are built. */
import type { TextCore } from "../../extension";
import { characterOf } from "../shared/encoding";
import { romTest } from "../shared/rom";
import type { CustomGlyph, Piece } from "../shared/slots";

const FULL_BLOCK = 0x2588;
export const ALL_ROWS = 0xff;
export const ALL_DOTS = 0x1f;

/** `rows` has a bit for each row that shows `dots`, with the top one in bit 0. */
export const stripes = (rows: number, dots: number, standIn: string): CustomGlyph => ({
  identity: rows + "/" + dots,
  standIn,
  dotRows: () => [0, 1, 2, 3, 4, 5, 6, 7].map((y) => ((rows >> y) & 1) * dots),
});

/** The ROM's, where that has one. */
export const fullBlock = (core: TextCore): string | CustomGlyph =>
  romTest(core)(FULL_BLOCK)
    ? characterOf(FULL_BLOCK)
    : Object.assign(stripes(ALL_ROWS, ALL_DOTS, "#"), { identity: FULL_BLOCK });

/** Gives the cell in which `count` of a bar's `steps` are filled, with these rows and dots. */
export const partFiller =
  (full: string | CustomGlyph) =>
  (count: number, steps: number, rows: number, dots: number): Piece => {
    if (count >= steps) return full;
    const solid = typeof full == "string" ? full : full.standIn;
    return count > 0 ? stripes(rows, dots, 2 * count > steps ? solid : " ") : " ";
  };
