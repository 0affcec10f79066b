import type { CharacterBus } from "../bus/types";
import type { CharacterDriver } from "../controllers/types";
import type { CharacterGlass, Core } from "../display/types";
import type { CharacterDisplay } from "../types/display";

/** The characters in a ROM's block: see roms.ts. */
export const ROM_BLOCK = 63;

/** The custom characters. */
export const enum Slots {
  Count = 8,
}

export const enum Slot {
  Rows = 8,
}

export const enum Put {
  /** Sends the text. */
  Print,
  /** Pads the text with spaces, and sends only the cells that differ. */
  Show,
  /** Sends `limit` codes as they are. */
  Codes,
}

/** The panel's memory as we know it, and the words that bring it up to date. An address is the command that selects it. */
export interface Cells {
  readonly shadow: Uint8Array;
  /** Queues up to `limit` cells from `address` on, and gives their number. Anything but codes is taken as text. `sendRun` takes them in place of the queue. */
  put(
    address: number,
    text: string | ArrayLike<number>,
    limit: number,
    mode: Put,
    sendRun?: CharacterBus["sendRun"],
  ): number;
  /** @internal Empties the queue. The words last until the next `put`. */
  take(): readonly number[] | Uint16Array;
}

/** `rom` is a table of packed-roms.d.ts. From `split` on, the first line goes on in the second. */
export type CellsFactory = (rom: string, split: number) => Cells;

export type ShowFactory = (
  core: TextCore,
  cells: Cells,
  cols: number,
  starts: readonly number[],
) => CharacterDisplay["show"];

/** Gets a text, and passes the pieces that belong at the cursor to `next`. It may move the cursor between them. */
export type LayoutStage = (text: string, next: (piece: string) => void) => void;

/** What happens to a text on its way to the cells, in this order. A stage that no extra has filled is skipped. */
export interface CellStages {
  /** Rewrites a text so that each of its characters takes one cell. Newlines stay. */
  decode?: (text: string) => string;
  /** Lays `print`'s text out where the cursor does not simply move to the right. */
  direction?: LayoutStage;
  /** Lays `print`'s text out in rows. */
  newlines?: LayoutStage;
  /**
   * Gives the ROM's characters and the custom slots that show these lines, one for each row from `row` on. They will
   * replace `width` cells of each row, or with `unpadded` only as many of those as they need.
   */
  chooseGlyphs?: (lines: string[], col: number, row: number, width: number, unpadded?: boolean) => string[];
  /** Runs before the program itself defines or writes a custom slot, which the choice of glyphs may be using. */
  reclaimSlot?: (slot: number) => void;
}

export interface TextCore extends Core<CharacterGlass, CharacterBus, CharacterDriver> {
  readonly cols: number;
  readonly rows: number;
  readonly cells: Cells;
  readonly rom: string;
  /** Absent until an extra fills a stage. */
  stages?: CellStages;
  col: number;
  row: number;
  /** Bit n is set once `createChar` has defined slot n. */
  defined: number;
  /** @internal Whether a transfer failed, so that the panel may differ from the shadow anywhere. */
  stale?: boolean;
  /** How many cells of a row `print` may use. */
  span: number;
  /** The address of a cell. */
  address(col: number, row: number): number;
  /** Sends the queue. Every write ends with it, so an extra may wrap it. */
  commit(): void;
}
