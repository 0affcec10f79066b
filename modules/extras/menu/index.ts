/** A menu from a tree of plain items, on any glass. It knows neither pins nor controllers. */
import { coreOf, isGraphic } from "../../extension";
import type { CharacterDisplay, GraphicDisplay } from "../../types/display";
import type { MenuMethods, MenuSettings } from "../../types/lcm-menu";
import { checkSettings } from "../shared/pins/switches";
import { wholeInRange } from "../../hal/numbers";
import { cellRows } from "./cell-rows";
import { dotRows } from "./dot-rows";
import { createMenu } from "./menu";
import type { Box } from "./types";

const SETTINGS = "title values onChange onEdit onExit refreshMs words x y width height font scale";

const boxOn = (width: number, height: number, settings: MenuSettings): Box => {
  const x = wholeInRange("x", settings.x || 0, 0, width - 1);
  const y = wholeInRange("y", settings.y || 0, 0, height - 1);
  const side = (name: string, given: number | undefined, room: number): number =>
    given === undefined ? room : wholeInRange(name, given, 1, room);
  return { x, y, width: side("width", settings.width, width - x), height: side("height", settings.height, height - y) };
};

export const name = "lcm-menu";
export { version } from "../../extension";

export const attach = (display: CharacterDisplay & GraphicDisplay): MenuMethods => ({
  createMenu: (items, given) => {
    const settings = checkSettings("createMenu", given, SETTINGS);
    const view = isGraphic(display)
      ? dotRows(display, boxOn(display.width, display.height, settings), settings)
      : cellRows(display, boxOn(display.cols, display.rows, settings));
    return createMenu(coreOf(display), view, items, settings);
  },
});
