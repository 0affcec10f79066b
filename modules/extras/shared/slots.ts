/** Lends out the custom slots that the user has not defined, and takes them back without ever changing a cell's meaning. */
import { Hd44780 } from "../../controllers/hd44780-commands";
import { Put, type TextCore } from "../../extension";
import type { CharacterDisplay } from "../../types/display";
import { type Lend, letteringOf, type Loan } from "./lettering";

export const SLOTS = 8;
export const ROWS_IN_SLOT = 8;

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
  return (slot) => collect(collect([], slot), slot + SLOTS);
};

const overwrite = (core: TextCore, addresses: readonly number[], character: string): void => {
  addresses.forEach((address) => core.cells.put(address, character, 1, Put.Show));
  core.commit();
};

const createLender = (display: CharacterDisplay, core: TextCore): Lend => {
  const identities: unknown[] = [];
  const loans: (Loan | undefined)[] = [];
  /** The slot that was loaded longest ago comes first. Users tend to count up from 0. */
  const order = [7, 6, 5, 4, 3, 2, 1, 0];
  const cellsShowing = slotFinder(core);
  const createChar = display.createChar;
  const write = display.write;

  const forget = (slot: number): void => (identities[slot] = loans[slot] = undefined);

  /** Gives the slot, if there is one outside the bit mask `taken`. Where all are on screen, one will do whose cells are all `doomed`. */
  const load = (loan: Loan, taken: number, doomed?: (address: number) => boolean): number | undefined => {
    const defined = core.defined;
    const open = order.filter((each) => !(((taken | defined) >> each) & 1));
    let slot = open.find((each) => !cellsShowing(each).length);
    if (slot === undefined) {
      slot = doomed && open.find((each) => cellsShowing(each).every(doomed));
      if (slot === undefined) return undefined;
      overwrite(core, cellsShowing(slot), " ");
    }
    forget(slot);
    try {
      display.createChar(slot, loan.dotRows());
    } finally {
      core.defined = defined;
    }
    identities[slot] = loan.identity;
    loans[slot] = loan;
    order.splice(order.indexOf(slot), 1);
    order.push(slot);
    return slot;
  };

  /** Moves a borrowed slot's glyph elsewhere, or replaces it by its stand-in. */
  const giveBack = (slot: number, taken: number): void => {
    const loan = loans[slot];
    if (!loan) return;
    const addresses = cellsShowing(slot);
    if (addresses.length) {
      const other = load(loan, taken);
      overwrite(core, addresses, other === undefined ? loan.standIn : String.fromCharCode(other));
    }
    forget(slot);
  };

  display.createChar = (slot, eightRows) => {
    if (slot >= 0 && slot < SLOTS && eightRows && eightRows.length == ROWS_IN_SLOT) giveBack(slot | 0, 0);
    createChar(slot, eightRows);
  };
  display.write = (code) => {
    if (code >= 0 && code < 2 * SLOTS) giveBack((code | 0) % SLOTS, 0);
    write(code);
  };

  return (pieces, col, row, width, height) => {
    let taken = 0;
    const doomed = (address: number): boolean => {
      for (let index = 0; index < height; index++) {
        const offset = address - core.address(col, row + index);
        if (offset >= 0 && offset < width) return true;
      }
      return false;
    };
    const loadedSlot = (loan: Loan): string | Loan => {
      const slot = identities.indexOf(loan.identity);
      if (slot < 0) return loan;
      taken |= 1 << slot;
      return String.fromCharCode(slot);
    };
    let exhausted = false;
    const newSlot = (loan: Loan): string => {
      if (!exhausted && identities.indexOf(loan.identity) < 0) exhausted = load(loan, taken, doomed) === undefined;
      const text = loadedSlot(loan);
      return typeof text == "string" ? text : loan.standIn;
    };
    // The user's own slots come first, then the glyphs that are loaded already, then the others.
    return pieces
      .map((piece) => {
        if (typeof piece != "number") return piece;
        giveBack(piece, (taken |= 1 << piece));
        return String.fromCharCode(piece);
      })
      .map((piece) => (typeof piece == "string" ? piece : loadedSlot(piece)))
      .map((piece) => (typeof piece == "string" ? piece : newSlot(piece)));
  };
};

/** One lender serves all of a display's extras. */
export const lenderOf = (display: CharacterDisplay, core: TextCore): Lend => {
  const shared = letteringOf(display);
  return (shared.lend = shared.lend || createLender(display, core));
};
