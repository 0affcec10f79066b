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
  const paint = (row: number, text: string): void => {
    const y = box.y + row;
    showBlock(core, lettering.spell ? lettering.spell([text], box.x, y, box.width) : [text], box.x, y, box.width);
  };
  /** The first cell is the cursor's. */
  const room = box.width - 1;
  const nothing = (): void => {};
  return {
    reset: () => box.height,
    beginRows: nothing,
    endRows: nothing,
    paintTitle: (title) => paint(0, title),
    layOut: (label, value) => {
      const right = fit(ruler, value, room);
      const left = fit(ruler, label, value ? room - right[1] - 1 : room);
      return { start: left[0] + " ".repeat(room - left[1] - right[1]) + right[0] };
    },
    paintRow: (row, line, selected) => paint(row, (selected ? ">" : " ") + line.start),
    blankFrom: (row) => {
      while (row < box.height) paint(row++, "");
    },
  };
};
