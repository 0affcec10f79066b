/** Shows a page of a menu in a view's rows, and paints only the rows that change. */
import type { MenuItem } from "../../types/lcm-menu";
import { clamp } from "./items";
import type { Line, RowView } from "./types";

export interface Page {
  readonly heading: string;
  readonly entries: readonly MenuItem[];
  readonly above?: Page;
  cursor: number;
  /** The entry in the first row. */
  topEntry: number;
}

export interface List {
  open(page: Page): void;
  moveTo(index: number): void;
  /** Paints the entries in sight that pass the test, if their values have changed. */
  update(test: (item: MenuItem) => unknown): void;
  /** The same for the cursor's entry. */
  updateCursor(): void;
}

/** Fewer rows have none to spare for a title. */
const ROWS_FOR_TITLE = 4;

export const createList = (view: RowView, textOf: (item: MenuItem) => string): List => {
  let page: Page;
  let firstRow = 0;
  let inSight = 0;
  /** By entry, for those in sight: the value, and the line that shows it. */
  let texts: string[] = [];
  let lines: Line[] = [];

  const paintAgain = (index: number): void =>
    view.paintRow(firstRow + index - page.topEntry, lines[index], index == page.cursor);
  const paint = (index: number, text?: string): void => {
    const item = page.entries[index];
    lines[index] = view.layOut(item.label, (texts[index] = text || textOf(item)));
    paintAgain(index);
  };
  const paintFrom = (index: number, count: number): void => {
    for (const end = Math.min(index + count, page.entries.length); index < end; index++) paint(index);
  };
  const paintPlace = (): void => {
    if (view.paintPlace && page.entries.length > inSight) view.paintPlace(firstRow, page.topEntry, page.entries.length);
  };
  /** Brings the cursor into sight, and gives the rows by which the list has moved up. */
  const follow = (): number => {
    const before = page.topEntry;
    page.topEntry = clamp(before, page.cursor - inSight + 1, page.cursor);
    return page.topEntry - before;
  };
  /** `left` is the entry that had the cursor. */
  const scroll = (left: number): void => {
    const shift = follow();
    const fresh = Math.min(Math.abs(shift), inSight);
    const firstKept = page.topEntry + (shift < 0 ? fresh : 0);
    const endKept = firstKept + inSight - fresh;
    if (!view.shiftRows) {
      for (let index = firstKept; index < endKept; index++) paintAgain(index);
    } else if (fresh < inSight) {
      view.shiftRows(firstRow, shift);
      if (left >= firstKept && left < endKept) paintAgain(left);
    }
    paintFrom(shift < 0 ? page.topEntry : endKept, fresh);
    paintPlace();
  };
  const repaint = (index: number): void => {
    const text = textOf(page.entries[index]);
    if (text == texts[index]) return;
    view.beginRows();
    paint(index, text);
  };

  return {
    open: (opened) => {
      page = opened;
      texts = [];
      lines = [];
      view.beginRows();
      const rows = view.reset();
      firstRow = page.heading && rows >= ROWS_FOR_TITLE ? 1 : 0;
      inSight = rows - firstRow;
      follow();
      if (firstRow) view.paintTitle(page.heading);
      paintFrom(page.topEntry, inSight);
      view.blankFrom(firstRow + page.entries.length - page.topEntry);
      paintPlace();
      view.endRows();
    },
    moveTo: (index) => {
      const left = page.cursor;
      const cursor = (page.cursor = clamp(index, 0, page.entries.length - 1));
      if (cursor == left) return;
      view.beginRows();
      if (cursor < page.topEntry || cursor >= page.topEntry + inSight) scroll(left);
      else {
        paintAgain(left);
        paintAgain(cursor);
      }
      view.endRows();
    },
    update: (test) => {
      page.entries.slice(page.topEntry, page.topEntry + inSight).forEach((item, row) => {
        if (test(item)) repaint(page.topEntry + row);
      });
      view.endRows();
    },
    updateCursor: () => {
      repaint(page.cursor);
      view.endRows();
    },
  };
};
