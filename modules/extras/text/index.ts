/** Newlines, word wrap, alignment, measuring and a marquee. */
import { isGraphic, textCore } from "../../extension";
import type { CharacterDisplay, GraphicDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import defer * as character from "./character";
import defer * as graphic from "./graphic";

export const name = "lcm-text";
export { version } from "../../extension";

export const attach = (display: CharacterDisplay & GraphicDisplay): TextMethods =>
  isGraphic(display) ? graphic.methods(display) : character.methods(display, textCore(display, name));
