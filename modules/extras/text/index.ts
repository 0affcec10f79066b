import { fail, isGraphic, textCore } from "../../extension";
import type { CharacterDisplay, GraphicDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import { wrapLines } from "./layout";
import { measurer, rulerOf } from "../shared/metrics";
import { textCells } from "./text-cells";
import { textDots } from "./text-dots";

export const name = "lcm-text";
export { version } from "../../extension";

export const attach = (display: CharacterDisplay & GraphicDisplay): TextMethods =>
  Object.assign(isGraphic(display) ? textDots(display) : textCells(display, textCore(display, "lcm-text")), {
    measureText: measurer(display),
    wrapText: (text: unknown, width?: number) => {
      if (width === undefined) width = display.cols || display.width;
      return width >= 1
        ? wrapLines(rulerOf(display), text, width, Infinity)
        : fail("width must be 1 or more, not " + width);
    },
  });
