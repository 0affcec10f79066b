/** Which items a page lists. */
import type { MenuItem } from "../../types/lcm-menu";
import { clamp } from "./kinds";
import defer * as tree from "./tree";
import type { MenuState, Page } from "./types";

/** Lists a page's items as they are now. The cursor stays on its item, if that is still there. */
export const listEntries = (state: MenuState, page: Page, backItem: MenuItem): void => {
  const current = page.entries[page.cursor];
  const entries = page.owner.items!.filter((item) => {
    if (!state.checked.includes(item)) tree.checkTree(state);
    return !item.hidden || (item.hidden !== true && !item.hidden(state.values));
  });
  if (page.above) entries.unshift(backItem);
  page.cursor = entries.includes(current) ? entries.indexOf(current) : clamp(entries.length - 1, 0, page.cursor);
  page.entries = entries;
};

/** Lists the open pages anew. A submenu that has gone closes, and an edit of an item that has gone ends. */
export const listOpenPages = (state: MenuState, backItem: MenuItem): void => {
  let open = state.page;
  for (let page: Page | undefined = open, inner: Page | undefined; page; inner = page, page = page.above) {
    listEntries(state, page, backItem);
    if (inner && !page.entries.includes(inner.owner)) open = page;
  }
  state.page = open;
  if (state.edited != open.entries[open.cursor]) state.edited = undefined;
};
