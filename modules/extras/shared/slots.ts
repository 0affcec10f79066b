/** Allocates the custom slots that the user has not defined, and frees them without ever changing a cell's meaning. */
import { Hd44780 } from "../../controllers/hd44780-commands";
import { Put, Slot, Slots, type TextCore } from "../../extension";
import { cellStages } from "./stages";

/** A glyph that needs a custom slot. */
export interface CustomGlyph {
  readonly identity: number | string;
  /** The ROM's character to show where no slot is free. */
  readonly standIn: string;
  dotRows(): ArrayLike<number>;
}

/** Text for the core, the number of a slot that the user's text names, or a glyph to load. */
export type Piece = string | number | CustomGlyph;

/** Gives text that the core can show for each piece. Together they will replace the cells of this block, whose slots are therefore free. */
export type Allocate = (pieces: readonly Piece[], col: number, row: number, width: number, height: number) => string[];

/** The addresses of the cells that show a slot, which has two codes. Cells that a shift could bring into view count. */
const slotFinder = (core: TextCore): ((slot: number) => number[]) => {
  const cells = core.cells.shadow.subarray(Hd44780.DdramAddress);
  const lineLength = core.driver.lineLength;
  const pitch = lineLength < Hd44780.Cells ? Hd44780.SecondLine : cells.length;
  const collect = (found: number[], code: number): number[] => {
    for (let at = cells.indexOf(code); at >= 0; at = cells.indexOf(code, at + 1)) {
      // No cells lie between the end of a line and the next line.
      if (at % pitch < lineLength) found.push(Hd44780.DdramAddress + at);
      else at |= pitch - 1;
    }
    return found;
  };
  return (slot) => collect(collect([], slot), slot + Slots.Count);
};

const overwrite = (core: TextCore, addresses: readonly number[], character: string): void => {
  addresses.forEach((address) => core.cells.put(address, character, 1, Put.Show));
  core.commit();
};

const createAllocator = (core: TextCore): Allocate => {
  const identities: unknown[] = [];
  const glyphs: (CustomGlyph | undefined)[] = [];
  /** The slot that was loaded longest ago comes first. Users tend to count up from 0. */
  const order = [7, 6, 5, 4, 3, 2, 1, 0];
  const cellsShowing = slotFinder(core);

  const forget = (slot: number): void => (identities[slot] = glyphs[slot] = undefined);

  /** Gives the slot, if there is one outside the bit mask `taken`. Where all are on screen, one will do whose cells all pass `isReplaced`. */
  const load = (glyph: CustomGlyph, taken: number, isReplaced?: (address: number) => boolean): number | undefined => {
    const open = order.filter((each) => !(((taken | core.defined) >> each) & 1));
    let slot = open.find((each) => !cellsShowing(each).length);
    if (slot === undefined) {
      slot = isReplaced && open.find((each) => cellsShowing(each).every(isReplaced));
      if (slot === undefined) return undefined;
      overwrite(core, cellsShowing(slot), " ");
    }
    forget(slot);
    core.cells.put(Hd44780.CgramAddress + slot * Slot.Rows, glyph.dotRows(), Slot.Rows, Put.Codes);
    core.commit();
    identities[slot] = glyph.identity;
    glyphs[slot] = glyph;
    order.splice(order.indexOf(slot), 1);
    order.push(slot);
    return slot;
  };

  /** Moves an allocated slot's glyph elsewhere, or replaces it by its stand-in. */
  const release = (slot: number, taken: number): void => {
    const glyph = glyphs[slot];
    if (!glyph) return;
    const addresses = cellsShowing(slot);
    if (addresses.length) {
      const other = load(glyph, taken);
      overwrite(core, addresses, other === undefined ? glyph.standIn : String.fromCharCode(other));
    }
    forget(slot);
  };

  cellStages(core).reclaimSlot = (slot) => release(slot, 0);

  return (pieces, col, row, width, height) => {
    let taken = 0;
    const isReplaced = (address: number): boolean => {
      for (let index = 0; index < height; index++) {
        const offset = address - core.address(col, row + index);
        if (offset >= 0 && offset < width) return true;
      }
      return false;
    };
    const loadedSlot = (glyph: CustomGlyph): string | CustomGlyph => {
      const slot = identities.indexOf(glyph.identity);
      if (slot < 0) return glyph;
      taken |= 1 << slot;
      return String.fromCharCode(slot);
    };
    let exhausted = false;
    const newSlot = (glyph: CustomGlyph): string => {
      if (!exhausted && identities.indexOf(glyph.identity) < 0)
        exhausted = load(glyph, taken, isReplaced) === undefined;
      const text = loadedSlot(glyph);
      return typeof text == "string" ? text : glyph.standIn;
    };
    // The user's own slots come first, then the glyphs that are loaded already, then the others.
    return pieces
      .map((piece) => {
        if (typeof piece != "number") return piece;
        release(piece, (taken |= 1 << piece));
        return String.fromCharCode(piece);
      })
      .map((piece) => (typeof piece == "string" ? piece : loadedSlot(piece)))
      .map((piece) => (typeof piece == "string" ? piece : newSlot(piece)));
  };
};

/** One allocator serves all of a display's extras. */
export const allocatorOf = (core: TextCore & { allocateSlots?: Allocate }): Allocate =>
  core.allocateSlots || (core.allocateSlots = createAllocator(core));
