/** A menu from a tree of plain items, on any glass. It knows neither pins nor controllers. */
import type { Display } from "../../types/display";
import type { MenuMethods } from "../../types/lcm-menu";
import defer * as setup from "./setup";

export const name = "lcm-menu";
export { version } from "../../extension";

export const attach = (display: Display): MenuMethods => ({
  createMenu: (items, settings) => setup.setUpMenu(display, items, settings),
});
