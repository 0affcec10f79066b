/** A menu's rows on character glass. It sends only the cells that differ. */
import { showCells } from "./cells";
import { rulerFor } from "./fit";
import type { MenuState, RowView } from "./types";

export const cellRows = (state: MenuState): RowView => {
  const box = state.box;
  const paint = (row: number, text: string): void =>
    state.host
      ? state.host.writeCells!(box.x, box.y + row, box.width, text)
      : showCells(state.display, box.x, box.y + row, box.width, text);
  /** The first cell is the cursor's. */
  const room = box.width - 1;
  return {
    ruler: rulerFor(state.display, 1),
    textRoom: room,
    textGap: 1,
    chooseFont: () => {},
    startPage: () => box.height,
    paintTitle: (title) => paint(0, title),
    paintRow: (row, line, selected) => {
      const left = line.leftPart;
      const right = line.rightPart;
      paint(row, (selected ? ">" : " ") + left[0] + " ".repeat(room - left[1] - right[1]) + right[0]);
    },
    blankFrom: (row) => {
      while (row < box.height) paint(row++, "");
    },
  };
};
