/** Screens of widgets, pop-ups and menus, drawn in slices between the program's own callbacks. */
import type { Display } from "../../types/display";
import type { Ui, UiMethods } from "../../types/lcm-ui";
import defer * as stack from "./stack";

export const name = "lcm-ui";
export { version } from "../../extension";

export const attach = (display: Display): UiMethods => ({
  createUi: (settings) => stack.createUi(display, settings) as Ui<never>,
});
