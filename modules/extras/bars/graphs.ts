/** Bars that grow to the right, and columns that grow upwards. */
import { fail, Slot, type TextCore } from "../../extension";
import type { CharacterDisplay } from "../../types/display";
import type { BarMethods } from "../../types/lcm-bars";
import { cellsWithin, checkCell, showBlock } from "../shared/blocks";
import { BuiltIn } from "../shared/lettering";
import type { Allocate, Piece } from "../shared/slots";
import { ALL_DOTS, ALL_ROWS, fullBlock, partFiller } from "./strokes";

/** How many of a bar's steps are filled. */
const filledSteps = (steps: number, fraction: number): number =>
  fraction > 0 ? Math.round(Math.min(fraction, 1) * steps) : 0;

export const barMethod = (display: CharacterDisplay, core: TextCore, allocate: Allocate): BarMethods["drawBar"] => {
  const full = fullBlock(core);
  const part = partFiller(full);
  return (col, row, width, fraction) => {
    const cell = checkCell(display, core, col, row);
    const shown = cellsWithin(width, core.span - cell[0]);
    const filled = filledSteps(shown * BuiltIn.GlyphWidth, fraction);
    const rest = filled % BuiltIn.GlyphWidth;
    const whole = (filled - rest) / BuiltIn.GlyphWidth;
    const texts = allocate(
      [whole ? full : "", part(rest, BuiltIn.GlyphWidth, ALL_ROWS, ALL_DOTS ^ (ALL_DOTS >> rest))],
      cell[0],
      cell[1],
      shown,
      1,
    );
    showBlock(core, [texts[0].repeat(whole) + texts[1]], cell[0], cell[1], shown);
  };
};

export const columnsMethod = (
  display: CharacterDisplay,
  core: TextCore,
  allocate: Allocate,
): BarMethods["drawColumns"] => {
  const part = partFiller(fullBlock(core));
  const columnTops = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((count) =>
    part(count, Slot.Rows, ALL_ROWS ^ (ALL_ROWS >> count), ALL_DOTS),
  );
  return (col, row, height, fractions) => {
    const cell = checkCell(display, core, col, row);
    if (!fractions || typeof fractions != "object") fail("drawColumns takes an array of fractions");
    const width = cellsWithin(fractions.length, core.span - cell[0]);
    height = cellsWithin(height, display.rows - cell[1]);
    const filled: number[] = [];
    const pieces: Piece[] = [];
    while (filled.length < width) filled.push(filledSteps(height * Slot.Rows, fractions[filled.length]));
    for (let below = height - 1; below >= 0; below--) {
      for (let index = 0; index < width; index++)
        pieces.push(columnTops[Math.max(0, Math.min(filled[index] - below * Slot.Rows, Slot.Rows))]);
      if (below) pieces.push("\n");
    }
    if (height)
      showBlock(core, allocate(pieces, cell[0], cell[1], width, height).join("").split("\n"), cell[0], cell[1], width);
  };
};
