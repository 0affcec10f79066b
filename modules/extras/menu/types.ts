import type { Display } from "../../types/display";
import type { Menu, MenuItem, MenuSettings, MenuValue, MenuValues } from "../../types/lcm-menu";
import type { Lettered } from "../../types/lcm-ui";

/** In cells or in pixels. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The width of a text, in cells or in pixels. */
export type Ruler = (text: string) => number;

/** As much of a text as fits. */
export type Fitted = [text: string, width: number];

/** The top menu, or an open submenu. */
export interface Page {
  /** The submenu's item, or for the top menu one made from the title. */
  readonly owner: MenuItem;
  readonly above?: Page;
  /** The items that are not hidden, after the row that leads back. */
  entries: readonly MenuItem[];
  cursor: number;
  /** The entry in the first row. */
  topEntry: number;
}

/** What the parts of one menu share. */
export interface MenuState {
  readonly display: Display;
  readonly settings: MenuSettings;
  readonly box: Box;
  readonly items: readonly MenuItem[];
  readonly words: Required<NonNullable<MenuSettings["words"]>>;
  readonly values: MenuValues;
  /** Every item of the tree when it was last checked, and the settings among them. */
  checked: MenuItem[];
  byKey: Record<string, MenuItem>;
  page: Page;
  edited?: MenuItem;
  /** The value in the edit. */
  draft?: MenuValue;
  isShown?: boolean;
  host?: Host;
}

/** An entry, ready to paint. */
export interface Line {
  readonly item: MenuItem;
  readonly valueText: string;
  readonly leftPart: Fitted;
  readonly rightPart: Fitted;
  readonly isCut?: boolean;
  /** On character glass: both parts, with the spaces between. */
  joined?: string;
}

/** Rows of text on one kind of glass. Row 0 is the title's, where there is one. */
export interface RowView {
  readonly ruler: Ruler;
  /** The width that a row has for its texts, and the least space between them. */
  readonly textRoom: number;
  readonly textGap: number;
  /** Comes before any text is measured or painted. */
  chooseFont?(): void;
  /** Gets ready to paint all rows, and gives how many there are. */
  startPage(): number;
  paintTitle(title: string): void;
  paintRow(row: number, line: Line, selected: boolean): void;
  /** Empties the rows from this one on, where `startPage` has not. */
  blankFrom?(row: number): void;
  /** Moves the rows from `first` on up by `count`, where that is quicker than painting them. */
  shiftRows?(first: number, count: number): void;
  /** Shows which part of a longer list is in sight. */
  paintScrollBar?(first: number, top: number, total: number): void;
  /** Brings what was painted to the glass. */
  present?(): void;
}

/** lcm-ui, which decides when the menu that it shows is drawn. */
export interface Host {
  /** Asks for a frame to be drawn. */
  requestFrame(): void;
  /** Adds a step of a few milliseconds to the frame. It follows the current step and those that this has added so far. */
  later<A, B>(step: (first: A, second: B) => unknown, first?: A, second?: B): void;
  /** A step calls this before it measures or draws text. */
  useFont(lettered: Lettered): void;
  /** Writes a row of cells once the frame is complete. */
  writeCells?(col: number, row: number, width: number, text: string): void;
  /** `back` was called in the top menu. */
  leave(): void;
}

export interface HostableMenu extends Menu {
  /** Hands the menu's drawing to a host, and gives the function that the host calls for each frame. */
  hostedBy(host: Host): (whole: boolean) => void;
}
