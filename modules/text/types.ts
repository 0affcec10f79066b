import type { CharacterBus } from "../bus/types";
import type { CharacterDriver } from "../controllers/types";
import type { CharacterGlass, Core } from "../display/types";
import type { CharacterDisplay } from "../types/display";

/** The characters in a ROM's block: see roms.ts. */
export const ROM_BLOCK = 63;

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

export interface TextCore extends Core<CharacterGlass, CharacterBus, CharacterDriver> {
  readonly cols: number;
  readonly rows: number;
  readonly cells: Cells;
  readonly rom: string;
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
