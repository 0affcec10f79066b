import type { CharacterDisplay, Display, GraphicDisplay } from "../../types/display";
import { isGraphic, textCore } from "../shared/cores";
import { unicodeCells } from "./unicode-cells";
import { unicodeDots } from "./unicode-dots";

export const attach = (display: Display): object =>
  isGraphic(display)
    ? unicodeDots(display as GraphicDisplay)
    : unicodeCells(display as CharacterDisplay, textCore(display, "lcm-unicode"));
