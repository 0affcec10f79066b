/** The methods of lcm-text on a character module. */
import { fail, type TextCore } from "../../extension";
import { lazyMethod, once } from "../../hal/lazy";
import type { CharacterDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import defer * as grids from "../shared/grid-ruler";
import defer * as metrics from "../shared/metrics";
import defer * as cellBox from "./cell-box";
import defer * as cellMarquee from "./cell-marquee";
import defer * as layout from "./layout";
import { fillStage } from "./newlines";
import defer * as wrapping from "./wrapping";

export const methods = (display: CharacterDisplay, core: TextCore): TextMethods => {
  const ruler = once(() => grids.gridRuler(core, 1, 1));
  fillStage(core);
  return {
    measureText: lazyMethod(core, "measureText", () => metrics.measureWith.bind(0, ruler())),
    wrapText: lazyMethod(core, "wrapText", () => wrapping.wrapMethod(ruler, display.cols)),
    textBox: lazyMethod(core, "textBox", () => cellBox.boxMethod(display, core, ruler(), layout.layOut)),
    marquee: lazyMethod(core, "marquee", () => cellMarquee.marqueeMethod(display, core, ruler())),
    placeText: () => fail("placeText needs a graphic module: textBox aligns text in cells"),
  };
};
