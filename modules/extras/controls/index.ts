/** Named methods for the controllers' instructions. */
import { coreOf, type GraphicCore, isGraphic, type TextCore } from "../../extension";
import type { CharacterDisplay, Display, GraphicDisplay } from "../../types/display";
import defer * as character from "./character";
import defer * as graphic from "./graphic";

export const name = "lcm-controls";
export { version } from "../../extension";

export const attach = (display: Display): object =>
  isGraphic(display)
    ? graphic.graphicControls(display as GraphicDisplay, coreOf(display) as GraphicCore)
    : character.characterControls(display as CharacterDisplay, coreOf(display) as TextCore);
