/** A menu's rows on character glass. It sends only the cells that differ. */
import { coreOf, type TextCore } from "../../extension";
import { showLine } from "../shared/blocks";
import { rulerFor } from "./fit";
import type { Fitted, MenuState, RowView } from "./types";

export const cellRows = (state: MenuState): RowView => {
  const core = coreOf(state.display) as TextCore;
  const box = state.box;
  const paint = (row: number, text: string): void =>
    state.host
      ? state.host.writeCells!(box.x, box.y + row, box.width, text)
      : showLine(core, text, box.x, box.y + row, box.width);
  /** The first cell is the cursor's. */
  const room = box.width - 1;
  const join = (left: Fitted, right: Fitted): string => left[0] + " ".repeat(room - left[1] - right[1]) + right[0];
  return {
    ruler: rulerFor(state.display, 1),
    textRoom: room,
    textGap: 1,
    startPage: () => box.height,
    paintTitle: (title) => paint(0, title),
    paintRow: (row, line, selected) =>
      paint(row, (selected ? ">" : " ") + (line.joined || (line.joined = join(line.leftPart, line.rightPart)))),
    blankFrom: (row) => {
      while (row < box.height) paint(row++, "");
    },
  };
};
