/** Status and read-back, on the controllers and wirings that allow them. */
import { coreOf, fail, type GraphicCore, Role, type TextCore, hasController } from "../../extension";
import type { Display } from "../../types/display";
import { hasBackpack } from "../shared/chips";
import { sbn1661Reader, uc1604Reader } from "./graphic";
import { st7066Reader } from "./st7066";

export const name = "lcm-read";
export { version } from "../../extension";

export const attach = (display: Display): object => {
  const core = coreOf(display);
  if (hasController(core, "uc1604")) return uc1604Reader(core as GraphicCore);
  if (hasController(core, "st7032") || hasController(core, "st7571") || hasBackpack(core))
    fail("lcm-read cannot read a " + core.panel.name);
  if (!core.wiring.roles[Role.Direction].length)
    fail("lcm-read needs R/W on a GPIO pin, and a level shifter that works both ways");
  return hasController(core, "sbn1661") ? sbn1661Reader(core as GraphicCore) : st7066Reader(core as TextCore);
};
