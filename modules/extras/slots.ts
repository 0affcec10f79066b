/** Lends out the custom slots that the user has not defined, and takes them back without ever changing a cell's meaning. */
import { Hd44780 } from "../controllers/hd44780-commands";
import { Put, type TextCore } from "../text/types";
import type { CharacterDisplay } from "../types/display";
import { letteringOf, type Loan, type Piece, type Speller } from "./lettering";

export const SLOTS = 8;
export const ROWS_IN_SLOT = 8;

/** The addresses of the cells that show a slot, which has two codes. Cells that a shift could bring into view count. */
const cellsShowing = (core: TextCore, slot: number): number[] => {
  const found: number[] = [];
  [Hd44780.DdramAddress, Hd44780.DdramAddress + Hd44780.SecondLine].forEach((start) => {
    const line = core.cells.shadow.subarray(start, start + Hd44780.LineLength);
    [slot, slot + SLOTS].forEach((code) => {
      for (let at = line.indexOf(code); at >= 0; at = line.indexOf(code, at + 1)) found.push(start + at);
    });
  });
  return found;
};

const overwrite = (core: TextCore, addresses: readonly number[], character: string): void => {
  addresses.forEach((address) => core.cells.put(address, character, 1, Put.Show));
  core.commit();
};

const createLender = (display: CharacterDisplay, core: TextCore): Speller<readonly Piece[]> => {
  const identities: unknown[] = [];
  const loans: (Loan | undefined)[] = [];
  /** The slot that was loaded longest ago comes first. Users tend to count up from 0. */
  const order = [7, 6, 5, 4, 3, 2, 1, 0];
  const createChar = display.createChar;
  const write = display.write;

  const forget = (slot: number): void => (identities[slot] = loans[slot] = undefined);

  /** Gives the slot, if there is one outside the bit mask `taken`. Where all are on screen, one will do whose cells are all `doomed`. */
  const load = (loan: Loan, taken: number, doomed?: (address: number) => boolean): number | undefined => {
    const defined = core.defined;
    const open = order.filter((each) => !(((taken | defined) >> each) & 1));
    let slot = open.find((each) => !cellsShowing(core, each).length);
    if (slot === undefined) {
      slot = doomed && open.find((each) => cellsShowing(core, each).every(doomed));
      if (slot === undefined) return undefined;
      overwrite(core, cellsShowing(core, slot), " ");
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
    const addresses = cellsShowing(core, slot);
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

  return (lines, col, row, width) => {
    const doomed = (address: number): boolean =>
      lines.some((_, index) => {
        const offset = address - core.address(col, row + index);
        return offset >= 0 && offset < width;
      });
    const pieces = lines.reduce((all, line) => all.concat(line), []).filter((piece) => typeof piece != "string");
    let taken = 0;
    let exhausted = false;
    pieces.forEach((piece) => {
      if (typeof piece != "number") return;
      taken |= 1 << piece;
      giveBack(piece, taken);
    });
    // Glyphs that are loaded already keep their slots.
    pieces.forEach((piece) => {
      const slot = typeof piece == "number" ? piece : identities.indexOf(piece.identity);
      if (slot >= 0) taken |= 1 << slot;
    });
    const spell = (piece: Piece): string => {
      if (typeof piece != "object") return typeof piece == "string" ? piece : String.fromCharCode(piece);
      let slot: number | undefined = identities.indexOf(piece.identity);
      if (slot < 0) slot = exhausted ? undefined : load(piece, taken, doomed);
      if (slot === undefined) return (exhausted = true), piece.standIn;
      taken |= 1 << slot;
      return String.fromCharCode(slot);
    };
    return lines.map((line) => line.map(spell).join(""));
  };
};

/** One lender serves all of a display's extras. */
export const lenderOf = (display: CharacterDisplay, core: TextCore): Speller<readonly Piece[]> => {
  const shared = letteringOf(display);
  return (shared.lend = shared.lend || createLender(display, core));
};
