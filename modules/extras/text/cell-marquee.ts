/** `marquee` on a character module. */
import type { TextCore } from "../../extension";
import type { CharacterDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import { cellsWithin, checkCell, showLine } from "../shared/blocks";
import type { Ruler } from "../shared/metrics";
import defer * as marquees from "./marquee";

/** Liquid crystal of this kind smears at a faster pace. */
const USUAL_MS = 350;

export const marqueeMethod = (display: CharacterDisplay, core: TextCore, ruler: Ruler): TextMethods["marquee"] => {
  const start = marquees.createMarquees(display, USUAL_MS, 1);
  return (col, row, wanted, text, style) => {
    const cell = checkCell(display, core, col, row);
    const width = cellsWithin(wanted, core.span - cell[0]);
    const paint = (visible: string): void => showLine(core, visible, cell[0], cell[1], width);
    return start(
      { corner: "" + cell, width, ruler, paint, inFont: (step) => step() },
      ("" + text).split("\t").join(" "),
      style || {},
    );
  };
};
