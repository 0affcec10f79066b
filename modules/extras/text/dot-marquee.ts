/** `marquee` on a graphic module. */
import type { GraphicDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import { chooseFace, dotRuler } from "../shared/dots";
import { dotStages } from "../shared/stages";
import defer * as marquees from "./marquee";
import { type Box, pointInBox } from "./placing";

const USUAL_MS = 100;
const USUAL_STEP = 2;

export const marqueeMethod = (display: GraphicDisplay): TextMethods["marquee"] => {
  const stages = dotStages(display);
  const start = marquees.createMarquees(display, USUAL_MS, USUAL_STEP);
  return (x, y, length, text, given) => {
    const style = given || {};
    const ruler = dotRuler(display);
    const face = stages.face;
    const turns = face ? face.turns : 0;
    x = Math.floor(x);
    y = Math.floor(y);
    const width = Math.min(Math.floor(length), turns & 1 ? display.height - y : display.width - x);
    const box: Box = turns & 1 ? [x, y, ruler.lineHeight, width] : [x, y, width, ruler.lineHeight];
    const paint = (visible: string, indent: number): void => {
      const first = pointInBox(box, turns, indent, 0);
      display.fillRect(x, y, box[2], box[3], style.background || 0);
      display.drawText(first[0], first[1], visible, style.level);
    };
    // The marquee keeps the font that it started with.
    const inFont = (step: () => void): void => {
      const current = stages.face;
      if (current != face) chooseFace(display, face);
      try {
        step();
      } finally {
        if (current != face) chooseFace(display, current);
      }
      display.flush();
    };
    return start({ corner: x + "," + y, width, ruler, paint, inFont }, text, style);
  };
};
