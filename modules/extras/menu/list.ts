/** Shows a menu's open page in a view's rows. It remembers what the glass has, and paints only the rows that differ. @seldom */
import { isGraphic } from "../../extension";
import type { MenuItem } from "../../types/lcm-menu";
import defer * as cells from "./cell-rows";
import defer * as dots from "./dot-rows";
import { clamp } from "./kinds";
import defer * as texts from "./lines";
import type { Host, Line, MenuState, Page } from "./types";

export interface List {
  /** Follows the menu's page and cursor, and the value of this item. Without a host, it draws at once. */
  update(changed?: MenuItem): void;
  /** Has the next update draw everything. */
  forgetGlass(): void;
  setTimers(): void;
  /** From now on each row is a step of the host's. Gives the function that starts a frame. */
  hostedDrawing(host: Host): (whole: boolean) => void;
}

/** Fewer rows have none to spare for a title. */
const ROWS_FOR_TITLE = 4;

export const createList = (state: MenuState, onRefresh: () => void): List => {
  const view = isGraphic(state.display) ? dots.dotRows(state) : cells.cellRows(state);
  const source = texts.createLines(state, view, (item) => list.update(item), onRefresh);
  // What the glass has, or will have once the steps of this frame have run.
  let page: Page | undefined;
  let entries: readonly MenuItem[] = [];
  let lines: (Line | undefined)[] = [];
  let cursor = 0;
  let top = 0;
  let firstRow = 0;
  let inSight = 0;
  let changed: MenuItem[] = [];

  let paint = (index: number): void =>
    view.paintRow(
      firstRow + index - top,
      (lines[index] = lines[index] || source.lineOf(entries[index])),
      index == cursor,
    );
  let paintIfChanged = (index: number): void => {
    const known = lines[index];
    lines[index] = source.lineOf(entries[index], known);
    if (lines[index] != known) view.paintRow(firstRow + index - top, lines[index]!, index == cursor);
  };
  const paintFresh = (index: number, count: number): void => {
    for (const end = Math.min(index + count, entries.length); index < end; index++) {
      lines[index] = undefined;
      paint(index);
    }
    if (view.paintScrollBar && entries.length > inSight) view.paintScrollBar(firstRow, top, entries.length);
  };
  /** Brings the cursor into sight, and gives the rows by which the list has moved up. */
  const follow = (): number => {
    const before = page!.topEntry;
    top = page!.topEntry = clamp(clamp(entries.length - inSight, 0, before), cursor - inSight + 1, cursor);
    return top - before;
  };
  const open = (): void => {
    const rows = view.startPage();
    page = state.page;
    lines = [];
    firstRow = page.owner.label && rows >= ROWS_FOR_TITLE ? 1 : 0;
    inSight = rows - firstRow;
    follow();
    if (firstRow) view.paintTitle(page.owner.label);
    paintFresh(top, inSight);
    if (view.blankFrom) view.blankFrom(firstRow + entries.length - top);
  };
  /** `left` is the entry that had the cursor. */
  const scroll = (left: number): void => {
    const shift = follow();
    const fresh = Math.min(Math.abs(shift), inSight);
    const firstKept = top + (shift < 0 ? fresh : 0);
    const endKept = firstKept + inSight - fresh;
    if (!view.shiftRows) {
      for (let index = firstKept; index < endKept; index++) paint(index);
    } else if (fresh < inSight) {
      view.shiftRows(firstRow, shift);
      if (left >= firstKept && left < endKept) paint(left);
    }
    paintFresh(shift < 0 ? top : endKept, fresh);
  };
  const moveCursor = (left: number): void => {
    // A long row starts from its beginning again.
    if (lines[left] && lines[left].isCut) lines[left] = undefined;
    if (cursor < top || cursor >= top + inSight) return scroll(left);
    paint(left);
    paint(cursor);
  };
  const paintChanges = (before: readonly MenuItem[], stale: readonly MenuItem[]): void => {
    if (entries == before && stale.length == 1 && stale[0] == entries[cursor]) return paintIfChanged(cursor);
    for (let index = top, end = Math.min(top + inSight, entries.length); index < end; index++) {
      const item = entries[index];
      if (item != before[index] || index == cursor || item.live || stale.includes(item)) paintIfChanged(index);
    }
  };
  const draw = (): void => {
    const before = entries;
    const left = cursor;
    const stale = changed;
    entries = state.page.entries;
    cursor = state.page.cursor;
    changed = [];
    if (page != state.page || entries.length != before.length) return open();
    if (cursor != left) moveCursor(left);
    if (entries != before || stale.length) paintChanges(before, stale);
  };

  const list: List = {
    update: (item) => {
      if (item && !changed.includes(item)) changed.push(item);
      if (state.host) return state.host.requestFrame();
      if (view.chooseFont) view.chooseFont();
      draw();
      if (view.present) view.present();
      if (source.isTimed) list.setTimers();
    },
    forgetGlass: () => (page = undefined),
    setTimers: () => source.timeLines(lines.slice(top, top + inSight), lines[cursor]),
    hostedDrawing: (host) => {
      const inFont = (step: (index: number) => void, index: number): void => {
        host.useFont(state.settings);
        step(index);
      };
      const paintNow = paint;
      const paintNowIfChanged = paintIfChanged;
      paint = (index) => host.later(inFont, paintNow, index);
      paintIfChanged = (index) => host.later(inFont, paintNowIfChanged, index);
      return (whole) => {
        if (whole) page = undefined;
        host.later(inFont, draw);
        host.later(() => source.isTimed && list.setTimers());
      };
    },
  };
  return list;
};
