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
  /** A value that is shown and cannot be changed. */
  live?: () => unknown;
  choices?: readonly MenuValue[];
  /** A number. */
  min?: number;
  max?: number;
  /** 1 by default. */
  step?: number;
  /** Follows the value as it is, so it may start with a space. */
  unit?: string;
  /** A setting's first value. Alone, `true` or `false` makes a switch. */
  value?: MenuValue;
  /** A setting's name in `values`: the label by default. */
  key?: string;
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
}

export interface Menu {
  /** Every setting, by its key. */
  readonly values: Readonly<MenuValues>;
  up(): void;
  down(): void;
  /** Moves down the list, or raises the value in an edit. */
  turn(steps: number): void;
  select(): void;
  /** Cancels an edit, or leaves a submenu. */
  back(): void;
  /** Changes a setting without calling `onChange`. */
  set(key: string, value: MenuValue): void;
  /** Reads the live values now. */
  refresh(): void;
  /** Leaves the display to the program: the menu draws nothing and takes no input until `show`. */
  hide(): void;
  /** Draws the whole menu. */
  show(): void;
}

export interface MenuMethods {
  createMenu(items: readonly MenuItem[], settings?: MenuSettings): Menu;
}

export function attach(display: Display): MenuMethods;
export const name: string;
export const version: string;
