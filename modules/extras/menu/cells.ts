/** Text on character glass. */
import { coreOf, type TextCore } from "../../extension";
import type { Display } from "../../types/display";
import { showText } from "../shared/blocks";

/** Pads a text to `width`, and sends the cells that differ. */
export const showCells = (display: Display, col: number, row: number, width: number, text: string): void =>
  showText(coreOf(display) as TextCore, [text], col, row, width);
