/** lcm-text on a graphic module. */
import type { GraphicDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import { layOut } from "./layout";
import { letteringOf } from "../shared/lettering";
import { createMarquees } from "./marquee";
import { rulerOf } from "../shared/metrics";

const MARQUEE_MS = 100;
const MARQUEE_STEP = 2;

export const textDots = (display: GraphicDisplay): Pick<TextMethods, "textBox" | "marquee"> => {
  const shared = letteringOf(display);
  const startMarquee = createMarquees(display, MARQUEE_MS, MARQUEE_STEP);
  return {
    textBox: (x, y, width, height, text, given) => {
      const style = given || {};
      const lines = layOut(rulerOf(display), text, Math.floor(width), Math.floor(height), style);
      if (style.background !== undefined) display.fillRect(x, y, width, height, style.background);
      lines.forEach((line) => display.drawText(+x + line[1], +y + line[2], line[0], style.level));
    },
    marquee: (x, y, width, text, given) => {
      const style = given || {};
      const ruler = rulerOf(display);
      const face = shared.face;
      x = Math.floor(x);
      y = Math.floor(y);
      width = Math.min(Math.floor(width), display.width - x);
      return startMarquee(x + "," + y, ruler, text, width, style, (visible, indent) => {
        // The marquee keeps the font that it started with.
        const current = shared.face;
        display.fillRect(x, y, width, ruler.lineHeight, style.background || 0);
        shared.face = face;
        try {
          display.drawText(x + indent, y, visible, style.level);
        } finally {
          shared.face = current;
        }
        display.flush();
      });
    },
  };
};
