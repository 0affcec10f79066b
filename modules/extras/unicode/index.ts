import type { CharacterDisplay, Display, GraphicDisplay } from "../../types/display";
import { isGraphic, textCore } from "../../extension";
import { unicodeCells } from "./unicode-cells";
import { unicodeDots } from "./unicode-dots";

export const name = "lcm-unicode";
export { version } from "../../extension";

export const attach = (display: Display): object =>
  isGraphic(display)
    ? unicodeDots(display as GraphicDisplay)
    : unicodeCells(display as CharacterDisplay, textCore(display, "lcm-unicode"));
