/** European Latin, Greek and Cyrillic letters for every method that takes a text. */
import { isGraphic, textCore } from "../../extension";
import type { Display, GraphicDisplay } from "../../types/display";
import defer * as onCells from "./unicode-cells";
import defer * as onDots from "./unicode-dots";

export const name = "lcm-unicode";
export { version } from "../../extension";

export const attach = (display: Display): object => {
  if (isGraphic(display)) onDots.fillStages(display as GraphicDisplay);
  else onCells.fillStages(textCore(display, name));
  return {};
};
