/** Checks the arguments of `createMenu`, and makes the menu. @startup */
import { fail, isGraphic } from "../../extension";
import type { CharacterDisplay, Display, GraphicDisplay } from "../../types/display";
import type { Menu, MenuItem, MenuSettings } from "../../types/lcm-menu";
import { checkSettings } from "../shared/check-settings";
import { inRange, wholeInRange } from "../../hal/numbers";
import defer * as menus from "./menu";
import defer * as tree from "./tree";
import type { Box, MenuState } from "./types";

const SETTINGS = "title values onChange onEdit onExit refreshMs words x y width height font scale hidden";
const DAY_MS = 86_400_000;

const boxOn = (width: number, height: number, settings: MenuSettings): Box => {
  const x = wholeInRange("x", settings.x || 0, 0, width - 1);
  const y = wholeInRange("y", settings.y || 0, 0, height - 1);
  const side = (name: string, given: number | undefined, room: number): number =>
    given === undefined ? room : wholeInRange(name, given, 1, room);
  return { x, y, width: side("width", settings.width, width - x), height: side("height", settings.height, height - y) };
};

export const setUpMenu = (display: Display, items: readonly MenuItem[], given?: MenuSettings): Menu => {
  const settings = checkSettings("createMenu", given, SETTINGS);
  const sized = display as CharacterDisplay & GraphicDisplay;
  const box = isGraphic(display) ? boxOn(sized.width, sized.height, settings) : boxOn(sized.cols, sized.rows, settings);
  const hasFont = settings.font !== undefined || settings.scale !== undefined;
  if (hasFont && isGraphic(display) && !("setFont" in display)) fail("a menu's font needs lcm-fonts");
  if (settings.refreshMs !== undefined) inRange("refreshMs", settings.refreshMs, 0, DAY_MS);
  const state: MenuState = {
    display,
    settings,
    box,
    items,
    words: Object.assign({ back: "Back", on: "on", off: "off" }, settings.words),
    values: {},
    checked: [],
    byKey: {},
    page: { owner: { label: settings.title || "", items }, entries: [], cursor: 0, topEntry: 0 },
  };
  tree.checkTree(state);
  if (!items.length) fail("a menu needs an array of items");
  const menu = menus.createMenu(state);
  if (!settings.hidden) menu.show();
  return menu;
};
