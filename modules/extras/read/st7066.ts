import { Hd44780 } from "../../controllers/hd44780-commands";
import type { TextCore } from "../../extension";
import type { CharacterStatus } from "../../types/lcm-read";
import { cellCommand, cellsInRow } from "../shared/chips";
import { wholeInRange } from "../../hal/numbers";
import { collect, needUp } from "./access";
import { BUSY, readParallel, untilReady } from "./parallel";

const ROWS_IN_SLOT = 8;
const DOTS = 0x1f;

export const st7066Reader = (core: TextCore): object => {
  const readRun = (addressCommand: number, count: number): number[] => {
    needUp(core);
    core.bus.command([addressCommand]);
    try {
      return readParallel(core, (read) => {
        untilReady(read, 0);
        return collect(count, () => {
          const byte = read(0, 1);
          untilReady(read, 0);
          return byte;
        });
      });
    } finally {
      // This puts a visible cursor back.
      core.commit();
    }
  };
  return {
    readStatus: (): CharacterStatus => {
      const status = readParallel(core, (read) => read(0, 0));
      return { busy: status >= BUSY, address: status & ~BUSY };
    },
    waitReady: () => readParallel(core, (read) => untilReady(read, 0)),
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
