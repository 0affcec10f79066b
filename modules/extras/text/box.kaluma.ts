/** Draws the lines of `textBox` and `marquee`. */
import type { GraphicDisplay } from "../../types/display";
import type { BoxStyle } from "../../types/lcm-text";
import { type ContextFace, dotRuler } from "../shared/dots.kaluma";
import { type Face, letteringOf } from "../shared/lettering";
import { layOut } from "./layout";
import { type Box, pointInBox } from "./placing";

/** The function that it gives takes whole numbers. */
export const boxDrawer = (display: GraphicDisplay): ((box: Box, text: unknown, style: BoxStyle) => void) => {
  const shared = letteringOf(display);
  return (box, text, style) => {
    const face = shared.face as ContextFace | undefined;
    const turns = face ? face.turns : 0;
    const { level, background } = style;
    const drawText = display.drawText;
    const ruler = face || shared.grid || dotRuler(display);
    const lines = layOut(ruler, text, box[2 + (turns & 1)], box[3 - (turns & 1)], style);
    if (background !== undefined) display.fillRect(box[0], box[1], box[2], box[3], background);
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index];
      const start = turns && pointInBox(box, turns, line[1], line[2]);
      drawText(start ? start[0] : box[0] + line[1], start ? start[1] : box[1] + line[2], line[0], level);
    }
  };
};

export const chooseFace = (display: GraphicDisplay, face: Face | undefined): void => {
  letteringOf(display).face = face;
};
