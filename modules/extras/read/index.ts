/** Status and read-back, on the controllers and wirings that allow them. */
import { readingOf } from "../../controllers/capabilities/reading";
import { coreOf, fail, hasBackpack, isGraphic, Role } from "../../extension";
import type { Display } from "../../types/display";
import { readMethods } from "./methods";

export const name = "lcm-read";
export { version } from "../../extension";

export const attach = (display: Display): object => {
  const core = coreOf(display);
  const reading = (!hasBackpack(core) && readingOf(core.driver)) || fail("lcm-read cannot read a " + core.panel.name);
  if (!reading.serial && !core.wiring.roles[Role.Direction].length)
    fail("lcm-read needs R/W on a GPIO pin, and a level shifter that works both ways");
  return readMethods(core, reading, isGraphic(display));
};
