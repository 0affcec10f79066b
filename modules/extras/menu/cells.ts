/** Text on character glass. */
import { coreOf, type TextCore } from "../../extension";
import type { Display } from "../../types/display";
import { showBlock } from "../shared/blocks";
import { letteringOf } from "../shared/lettering";

/** Pads a text to `width`, and sends the cells that differ. */
export const showCells = (display: Display, col: number, row: number, width: number, text: string): void => {
  const spell = letteringOf(display).spell;
  showBlock(coreOf(display) as TextCore, spell ? spell([text], col, row, width) : [text], col, row, width);
};
