/** A menu from a tree of plain items, on any glass. */
import type { Display } from "./display";
import type { Font } from "./lcm-fonts";

export type MenuValue = boolean | number | string;
export type MenuValues = Record<string, MenuValue>;

/** Its other fields say what an item is. */
export interface MenuItem {
  label: string;
  /** A submenu. */
  items?: readonly MenuItem[];
  action?: (menu: Menu) => void;
  /** A value that is shown and cannot be changed. It may stand beside `action`. */
  live?: () => unknown;
  choices?: readonly MenuValue[];
  /** A number. */
  min?: number;
  max?: number;
  /** 1 by default. */
  step?: number;
  /** A number or a choice goes on from its last value to its first, as hours do. */
  wrap?: boolean;
  /** Follows the value as it is, so it may start with a space. */
  unit?: string;
  /** A setting's first value. Alone, `true` or `false` makes a switch. */
  value?: MenuValue;
  /** A setting's name in `values`: the label by default. */
  key?: string;
  /** Leaves the item out. It keeps its value. A function is asked again whenever a setting has changed. */
  hidden?: boolean | ((values: Readonly<MenuValues>) => unknown);
}

export interface MenuSettings {
  /** Shown where there are at least four rows. */
  title?: string;
  /** Stored values. One that its item does not allow is ignored. */
  values?: Readonly<Record<string, unknown>> | null;
  /** A setting has a new value. */
  onChange?: (key: string, value: MenuValue, values: MenuValues) => void;
  /** The value in an edit has moved, or a cancelled edit has put it back. */
  onEdit?: (key: string, value: MenuValue) => void;
  /** `back` was called in the top menu. */
  onExit?: () => void;
  /** How often live values are read: 1000 by default, and 0 for only at `refresh`. */
  refreshMs?: number;
  /** The words for `Back`, `on` and `off`. */
  words?: { back?: string; on?: string; off?: string };
  /** The menu's box, in cells or pixels: the whole display by default. */
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  /** For `setFont` of lcm-fonts, before each drawing. Character modules ignore both. */
  font?: Font | readonly Font[] | "proportional" | null;
  scale?: number;
  /** The menu draws nothing until `show`. */
  hidden?: boolean;
}

export interface Menu {
  /** Every setting, by its key. */
  readonly values: Readonly<MenuValues>;
  /** Moves the cursor up, or raises the value in an edit. */
  up(): void;
  /** Moves the cursor down, or lowers the value in an edit. */
  down(): void;
  /** Moves down the list, or raises the value in an edit. */
  turn(steps: number): void;
  /** Opens, calls, flips or edits the item under the cursor, or ends an edit. */
  select(): void;
  /** Cancels an edit, or leaves a submenu. */
  back(): void;
  /** Changes a setting without calling `onChange`. */
  set(key: string, value: MenuValue): void;
  /** Reads the live values now, and shows the items that were added, removed or hidden. */
  refresh(): void;
  /** Leaves the display to the program: the menu draws nothing and takes no input until `show`. */
  hide(): void;
  /** Draws the whole menu. */
  show(): void;
}

export interface MenuMethods {
  /** Checks a tree of items, and shows it as a menu. */
  createMenu(items: readonly MenuItem[], settings?: MenuSettings): Menu;
}

export function attach(display: Display): MenuMethods;
export const name: string;
export const version: string;
