/** Newlines, word wrap, alignment, measuring and a marquee. */
import { isGraphic, textCore } from "../../extension";
import type { CharacterDisplay, GraphicDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import defer * as onCells from "./on-cells";
import defer * as onDots from "./on-dots";

export const name = "lcm-text";
export { version } from "../../extension";

export const attach = (display: CharacterDisplay & GraphicDisplay): TextMethods =>
  isGraphic(display) ? onDots.methods(display) : onCells.methods(display, textCore(display, name));
