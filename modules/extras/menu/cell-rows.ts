/** A menu's rows on character glass. It sends only the cells that differ. */
import { coreOf, type TextCore } from "../../extension";
import type { CharacterDisplay } from "../../types/display";
import { showBlock } from "../shared/blocks";
import { letteringOf } from "../shared/lettering";
import { fit, rulerFor } from "./fit";
import type { Box, RowView } from "./types";

export const cellRows = (display: CharacterDisplay, box: Box): RowView => {
  const ruler = rulerFor(display, 1);
  const core = coreOf(display) as TextCore;
  const lettering = letteringOf(display);
  const paint = (row: number, start: string, end: string): void => {
    // The cursor's mark always has room, and a space follows the label.
    const right = fit(ruler, end, box.width - 1);
    const left = fit(ruler, start, Math.max(1, box.width - right[1] - (end ? 1 : 0)));
    const lines = [left[0] + " ".repeat(box.width - left[1] - right[1]) + right[0]];
    const y = box.y + row;
    showBlock(core, lettering.spell ? lettering.spell(lines, box.x, y, box.width) : lines, box.x, y, box.width);
  };
  const nothing = (): void => {};
  return {
    reset: () => box.height,
    beginRows: nothing,
    endRows: nothing,
    paintTitle: (title) => paint(0, title, ""),
    paintRow: (row, label, value, selected) => paint(row, (selected ? ">" : " ") + label, value),
    blankFrom: (row) => {
      while (row < box.height) paint(row++, "", "");
    },
  };
};
