/** Reading a character module's cells and custom characters. */
import { Hd44780 } from "../../controllers/hd44780-commands";
import type { TextCore } from "../../extension";
import { cellCommand, cellsInRow } from "../shared/cells";
import { wholeInRange } from "../../hal/numbers";
import { needUp, type Reader } from "./access";

const ROWS_IN_SLOT = 8;
const DOTS = 0x1f;

export const characterReads = (core: TextCore, reader: Reader): object => {
  const readRun = (addressCommand: number, count: number): number[] => {
    needUp(core);
    core.bus.command([addressCommand]);
    try {
      return reader.readRam(count, 0);
    } finally {
      // This puts a visible cursor back.
      core.commit();
    }
  };
  return {
    readStatus: reader.readStatus,
    waitReady: reader.waitReady,
    readChar: (slot: number) =>
      readRun(Hd44780.CgramAddress + wholeInRange("slot", slot, 0, 7) * ROWS_IN_SLOT, ROWS_IN_SLOT).map(
        (row) => row & DOTS,
      ),
    readCodes: (col: number, row: number, count: number) => {
      let codes: number[] = [];
      col = wholeInRange("col", col, 0, cellsInRow(core) - 1);
      row = wholeInRange("row", row, 0, core.rows - 1);
      const end = col + wholeInRange("count", count, 0, cellsInRow(core) - col);
      // A single row has a gap in its addresses.
      for (let next = col + 1; col < end; next++) {
        if (next < end && cellCommand(core, next, row) == cellCommand(core, col, row) + next - col) continue;
        codes = codes.concat(readRun(cellCommand(core, col, row), next - col));
        col = next;
      }
      return codes;
    },
  };
};
