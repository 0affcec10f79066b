/** What the moves do to a menu: the open page, the edit and the values. @seldom */
import { coreOf, fail, isUp } from "../../extension";
import type { MenuItem, MenuValue } from "../../types/lcm-menu";
import { finite } from "../../hal/numbers";
import defer * as editor from "./editor";
import { allows, clamp, isSwitch, keyOf } from "./kinds";
import defer * as lists from "./list";
import defer * as pages from "./pages";
import defer * as tree from "./tree";
import type { HostableMenu, MenuState } from "./types";

export const createMenu = (state: MenuState): HostableMenu => {
  const core = coreOf(state.display);
  const settings = state.settings;
  const values = state.values;
  const backItem: MenuItem = { label: "< " + state.words.back, action: () => menu.back() };
  const list = lists.createList(state, () => menu.refresh());

  const isActive = (): unknown => state.isShown && !core.closed;
  const change = (item: MenuItem, value: MenuValue): void => {
    const key = keyOf(item);
    const isNew = value !== values[key];
    values[key] = value;
    state.edited = undefined;
    list.update(item);
    if (isNew && settings.onChange) settings.onChange(key, value, values);
    // Other items may be hidden by this value.
    if (isNew && state.checked.some((other) => other.hidden)) menu.refresh();
  };
  const preview = (item: MenuItem, value: MenuValue): void => {
    const isNew = value !== state.draft;
    state.draft = value;
    list.update(item);
    if (isNew && settings.onEdit) settings.onEdit(keyOf(item), value);
  };
  const move = (rows: number, steps: number): void => {
    const page = state.page;
    if (!rows || !isActive()) return;
    if (state.edited) return preview(state.edited, editor.stepped(state.edited, state.draft!, steps));
    const cursor = clamp(page.cursor + rows, 0, page.entries.length - 1);
    if (cursor == page.cursor || cursor < 0) return;
    page.cursor = cursor;
    list.update();
  };

  const menu: HostableMenu = {
    values,
    up: () => move(-1, 1),
    down: () => move(1, -1),
    turn: (steps) => move(finite("steps", steps), Math.floor(steps)),
    select: () => {
      const item = state.page.entries[state.page.cursor];
      if (!item || !isActive()) return;
      if (item.items) {
        state.page = { owner: item, above: state.page, entries: [], cursor: 1, topEntry: 0 };
        menu.refresh();
      } else if (item.action) {
        item.action(menu);
        if (item != backItem) menu.refresh();
      } else if (state.edited) change(item, state.draft!);
      else if (!item.live) {
        if (isSwitch(item)) return change(item, !values[keyOf(item)]);
        state.edited = item;
        state.draft = values[keyOf(item)];
        list.update(item);
      }
    },
    back: () => {
      const item = state.edited;
      if (!isActive()) return;
      state.edited = undefined;
      if (item) return preview(item, values[keyOf(item)]);
      if (state.page.above) {
        state.page = state.page.above;
        return menu.refresh();
      }
      if (state.host) state.host.leave();
      if (settings.onExit) settings.onExit();
    },
    set: (key, value) => {
      const isKnown = (): boolean => Object.keys(state.byKey).includes(key);
      if (!isKnown()) tree.checkTree(state);
      if (!isKnown()) fail("the menu has no setting " + key);
      if (!allows(state.byKey[key], value)) fail("the setting " + key + " does not allow " + value);
      values[key] = value;
      refresh(state.byKey[key]);
    },
    refresh: () => refresh(),
    hide: () => {
      state.isShown = false;
      list.setTimers();
    },
    show: () => {
      isUp(core);
      state.isShown = true;
      list.forgetGlass();
      refresh();
    },
    hostedBy: (host) => {
      menu.hide();
      state.host = host;
      return list.hostedDrawing(host);
    },
  };
  const refresh = (changed?: MenuItem): void => {
    if (!isActive()) return;
    pages.listOpenPages(state, backItem);
    list.update(changed);
  };
  return menu;
};
