/** Bar graphs and big digits from custom characters. */
import { textCore } from "../../extension";
import { lazyMethod } from "../../hal/lazy";
import type { CharacterDisplay } from "../../types/display";
import type { BarMethods } from "../../types/lcm-bars";
import defer * as slots from "../shared/slots";
import defer * as bigDigits from "./big-digits";
import defer * as graphs from "./graphs";

export const name = "lcm-bars";
export { version } from "../../extension";

export const attach = (display: CharacterDisplay): BarMethods => {
  const core = textCore(display, name);
  return {
    drawBar: lazyMethod(core, "drawBar", () => graphs.barMethod(display, core, slots.allocatorOf(core))),
    drawColumns: lazyMethod(core, "drawColumns", () => graphs.columnsMethod(display, core, slots.allocatorOf(core))),
    drawBigDigits: lazyMethod(core, "drawBigDigits", () =>
      bigDigits.bigDigitsMethod(display, core, slots.allocatorOf(core)),
    ),
  };
};
