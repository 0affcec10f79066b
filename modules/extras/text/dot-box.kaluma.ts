/** `textBox` on a graphic module. It lays the text out, and draws it line by line. @seldom */
import type { GraphicDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import { dotRuler } from "../shared/dots";
import { dotStages } from "../shared/stages";
import { layOut } from "./layout";
import { type Box, pointInBox } from "./placing";

export const boxMethod = (display: GraphicDisplay): TextMethods["textBox"] => {
  const floor = Math.floor;
  const stages = dotStages(display);
  return (x, y, width, height, text, given) => {
    const box: Box = [floor(x), floor(y), floor(width), floor(height)];
    const style = given || {};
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
