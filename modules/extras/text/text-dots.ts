/** lcm-text on a graphic module. */
import type { GraphicDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import { dotMeasurer, dotRuler } from "../shared/dots";
import { letteringOf } from "../shared/lettering";
import { boxDrawer, chooseFace } from "./box";
import { wrapText } from "./layout";
import { createMarquees } from "./marquee";
import { type Box, pointInBox } from "./placing";

const MARQUEE_MS = 100;
const MARQUEE_STEP = 2;

export const textDots = (display: GraphicDisplay): TextMethods => {
  const floor = Math.floor;
  const drawBox = boxDrawer(display);
  const shared = letteringOf(display);
  const startMarquee = createMarquees(display, MARQUEE_MS, MARQUEE_STEP);
  return {
    measureText: dotMeasurer(display),
    wrapText: (text, width) => wrapText(dotRuler(display), text, width === undefined ? display.width : width),
    textBox: (x, y, width, height, text, style) =>
      drawBox([floor(x), floor(y), floor(width), floor(height)], text, style || {}),
    marquee: (x, y, length, text, given) => {
      const style = given || {};
      const ruler = dotRuler(display);
      const face = shared.face;
      const turns = face ? face.turns : 0;
      x = floor(x);
      y = floor(y);
      length = Math.min(floor(length), turns & 1 ? display.height - y : display.width - x);
      const box: Box = turns & 1 ? [x, y, ruler.lineHeight, length] : [x, y, length, ruler.lineHeight];
      return startMarquee(x + "," + y, ruler, ruler.linesOf(text).join(" "), length, style, (visible, indent) => {
        const start = pointInBox(box, turns, indent, 0);
        // The marquee keeps the font that it started with.
        const current = shared.face;
        display.fillRect(x, y, box[2], box[3], style.background || 0);
        chooseFace(display, face);
        try {
          display.drawText(start[0], start[1], visible, style.level);
        } finally {
          chooseFace(display, current);
        }
        display.flush();
      });
    },
  };
};
