/** Lays the text of a box out in JavaScript, and draws it line by line. */
import type { GraphicDisplay } from "../../types/display";
import type { BoxStyle } from "../../types/lcm-text";
import defer * as dots from "../shared/dots";
import { dotStages } from "../shared/stages";
import { layOut } from "./layout";
import { type Box, pointInBox } from "./placing";

/** The function that it gives takes whole numbers. */
export const lineDrawer = (display: GraphicDisplay): ((box: Box, text: unknown, style: BoxStyle) => void) => {
  const stages = dotStages(display);
  const dotRuler = dots.dotRuler;
  return (box, text, style) => {
    const turns = stages.face ? stages.face.turns : 0;
    const drawText = display.drawText;
    const lines = layOut(dotRuler(display), text, box[2 + (turns & 1)], box[3 - (turns & 1)], style);
    if (style.background !== undefined) display.fillRect(box[0], box[1], box[2], box[3], style.background);
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index];
      const start = turns && pointInBox(box, turns, line[1], line[2]);
      drawText(start ? start[0] : box[0] + line[1], start ? start[1] : box[1] + line[2], line[0], style.level);
    }
  };
};
