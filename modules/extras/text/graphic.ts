/** The methods of lcm-text on a graphic module. @seldom */
import { coreOf } from "../../extension";
import { lazyMethod } from "../../hal/lazy";
import type { GraphicDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import defer * as dots from "../shared/dots";
import { sizeMethods } from "../shared/size-methods";
import defer * as dotBox from "./dot-box";
import defer * as dotMarquee from "./dot-marquee";
import defer * as wrapping from "./wrapping";

export const methods = (display: GraphicDisplay): TextMethods => {
  const core = coreOf(display);
  return Object.assign(sizeMethods(display), {
    wrapText: lazyMethod(core, "wrapText", () => wrapping.wrapMethod(dots.dotRuler.bind(0, display), display.width)),
    textBox: lazyMethod(core, "textBox", () => dotBox.boxMethod(display)),
    marquee: lazyMethod(core, "marquee", () => dotMarquee.marqueeMethod(display)),
  });
};
