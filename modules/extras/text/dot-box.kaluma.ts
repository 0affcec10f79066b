/** `textBox` on a graphic module. */
import type { GraphicDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import { lineDrawer } from "./dot-lines";

export const boxMethod = (display: GraphicDisplay): TextMethods["textBox"] => {
  const floor = Math.floor;
  const drawLines = lineDrawer(display);
  return (x, y, width, height, text, style) =>
    drawLines([floor(x), floor(y), floor(width), floor(height)], text, style || {});
};
