/** What the moves do to a menu: the open page, the edit and the values. */
import { type Core, fail, isUp } from "../../extension";
import type { Menu, MenuItem, MenuSettings, MenuValue, MenuValues } from "../../types/lcm-menu";
import { finite, inRange } from "../../hal/numbers";
import { allows, collectSettings, decimalsOf, isSetting, isSwitch, keyOf, stepped } from "./items";
import { createList, type Page } from "./list";
import type { RowView } from "./types";

const USUAL_REFRESH_MS = 1000;
const DAY_MS = 86_400_000;

export const createMenu = (core: Core, view: RowView, items: readonly MenuItem[], settings: MenuSettings): Menu => {
  const words = Object.assign({ back: "Back", on: "on", off: "off" }, settings.words);
  const refreshMs =
    settings.refreshMs === undefined ? USUAL_REFRESH_MS : inRange("refreshMs", settings.refreshMs, 0, DAY_MS);
  const values: MenuValues = {};
  const byKey: Record<string, MenuItem> = {};
  const backItem: MenuItem = { label: "< " + words.back, action: () => menu.back() };
  let page: Page = { heading: settings.title || "", entries: items, cursor: 0, topEntry: 0 };
  let edited: MenuItem | undefined;
  let draft: MenuValue;
  /** Set while the menu is shown. */
  let unhook: (() => void) | undefined;
  let timer = 0;
  collectSettings(items, settings.values || {}, values, byKey);

  const textOf = (item: MenuItem): string => {
    if (item.items) return ">";
    if (item.action) return "";
    if (item.live) return item.live() + (item.unit || "");
    const value = item == edited ? draft : values[keyOf(item)];
    if (isSwitch(item)) return value ? words.on : words.off;
    const text = (item.choices ? value : (value as number).toFixed(decimalsOf(item))) + (item.unit || "");
    return item == edited ? "[" + text + "]" : text;
  };
  const list = createList(view, textOf);
  const isLive = (item: MenuItem): unknown => item.live;

  /** A timer runs only while there is a live value to see. */
  const setTimer = (): void => {
    if (timer) clearInterval(timer);
    const needed = unhook && refreshMs && core.up && !core.sleeping && page.entries.some(isLive);
    timer = needed ? setInterval(menu.refresh, refreshMs) : 0;
  };
  const open = (next: Page): void => {
    page = next;
    list.open(page);
    setTimer();
  };
  const change = (item: MenuItem, value: MenuValue): void => {
    const key = keyOf(item);
    const isNew = value !== values[key];
    values[key] = value;
    edited = undefined;
    list.updateCursor();
    if (isNew && settings.onChange) settings.onChange(key, value, values);
  };
  const preview = (item: MenuItem, value: MenuValue): void => {
    const isNew = value !== draft;
    draft = value;
    list.updateCursor();
    if (isNew && settings.onEdit) settings.onEdit(keyOf(item), value);
  };
  const move = (rows: number, steps: number): void => {
    if (!unhook) return;
    if (edited) preview(edited, stepped(edited, draft, steps));
    else list.moveTo(page.cursor + rows);
  };

  const menu: Menu = {
    values,
    up: () => move(-1, 1),
    down: () => move(1, -1),
    turn: (steps) => move(finite("steps", steps), Math.floor(steps)),
    select: () => {
      const item = page.entries[page.cursor];
      if (!unhook || item.live) return;
      if (item.items) {
        open({ heading: item.label, entries: [backItem].concat(item.items), above: page, cursor: 1, topEntry: 0 });
      } else if (item.action) {
        item.action(menu);
        if (item != backItem) menu.refresh();
      } else if (edited) change(item, draft);
      else if (isSwitch(item)) change(item, !values[keyOf(item)]);
      else {
        edited = item;
        draft = values[keyOf(item)];
        list.updateCursor();
      }
    },
    back: () => {
      const item = edited;
      if (!unhook) return;
      edited = undefined;
      if (item) preview(item, values[keyOf(item)]);
      else if (page.above) open(page.above);
      else if (settings.onExit) settings.onExit();
    },
    set: (key, value) => {
      if (!Object.keys(byKey).includes(key)) fail("the menu has no setting " + key);
      if (!allows(byKey[key], value)) fail("the setting " + key + " does not allow " + value);
      values[key] = value;
      if (unhook) list.update(isSetting);
    },
    refresh: () => {
      if (unhook) list.update(isLive);
    },
    hide: () => {
      if (unhook) unhook();
      unhook = undefined;
      setTimer();
    },
    show: () => {
      isUp(core);
      list.open(page);
      unhook =
        unhook ||
        core.hook("state", (next) => {
          next();
          if (core.closed) menu.hide();
          else setTimer();
        });
      setTimer();
    },
  };
  menu.show();
  return menu;
};
