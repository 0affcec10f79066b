/** European Latin, Greek and Cyrillic letters for every method that takes a text. */
import { isGraphic, textCore } from "../../extension";
import type { Display, GraphicDisplay } from "../../types/display";
import defer * as character from "./character";
import defer * as graphic from "./graphic";

export const name = "lcm-unicode";
export { version } from "../../extension";

export const attach = (display: Display): object => {
  if (isGraphic(display)) graphic.fillStages(display as GraphicDisplay);
  else character.fillStages(textCore(display, name));
  return {};
};
