/** Status and read-back, on the controllers and wirings that allow them. */
import { Role } from "../../bus/types";
import type { GraphicCore } from "../../graphics/types";
import { fail } from "../../hal/errors";
import type { TextCore } from "../../text/types";
import type { Display } from "../../types/display";
import { Chip, chipOf, hasBackpack } from "../shared/chips";
import { coreOf } from "../shared/cores";
import { sbn1661Reader, uc1604Reader } from "./graphic";
import { st7066Reader } from "./st7066";

export const attach = (display: Display): object => {
  const core = coreOf(display);
  const chip = chipOf(core);
  if (chip == Chip.Uc1604) return uc1604Reader(core as GraphicCore);
  if (chip == Chip.St7032 || chip == Chip.St7571 || hasBackpack(core))
    fail("lcm-read cannot read a " + core.panel.title);
  if (!core.wiring.roles[Role.Direction].length)
    fail("lcm-read needs R/W on a GPIO pin, and a level shifter that works both ways");
  return chip == Chip.Sbn1661 ? sbn1661Reader(core as GraphicCore) : st7066Reader(core as TextCore);
};
