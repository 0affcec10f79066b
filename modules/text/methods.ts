/** What users call on a character module. */
import { Hd44780 } from "../controllers/hd44780-commands";
import { isUp } from "../display/contract";
import { fail, within } from "../hal/errors";
import type { CharacterDisplay, Display } from "../types/display";
import defer * as pipeline from "./pipeline";
import { showMethod } from "./show";
import { Put, Slot, Slots, type TextCore } from "./types";

/**
 * Gives the core its `address` and `commit` too. `starts` has the address of each row, and `lines` that of each half of
 * the memory. The second result sends all that the glass should show.
 */
export const textMethods = (
  core: TextCore,
  starts: readonly number[],
  lines: readonly number[],
): [methods: Omit<CharacterDisplay, keyof Display>, sendContent: () => void] => {
  const bus = core.bus;
  const cells = core.cells;
  const blank = (): void =>
    lines.forEach((address) => (cells.put(address, "", Hd44780.LineLength, Put.Show), cells.take()));
  const resend = (address: number, count: number): void => {
    cells.put(address, cells.shadow.slice(address, address + count), count, Put.Codes);
    bus.sendWords(cells.take());
  };
  const write = (text: string | number[], limit: number, mode: Put): void => {
    core.col += cells.put(starts[core.row] + core.col, text, Math.min(limit, core.span - core.col), mode);
    core.commit();
  };
  const reclaim = (slot: number): void => {
    if (core.stages && core.stages.reclaimSlot) core.stages.reclaimSlot(slot);
  };
  core.address = (col, row) => starts[row] + col;
  core.commit = () => {
    const words = cells.take();
    if (core.up && !core.stale) {
      core.stale = true;
      if (words.length) bus.sendWords(words);
      core.stale = false;
    } else if (isUp(core)) core.restore();
  };
  blank();
  return [
    {
      cols: core.cols,
      rows: core.rows,
      clear: () => {
        blank();
        core.col = core.row = 0;
        if (!isUp(core)) return;
        const wasStale = core.stale;
        core.stale = true;
        bus.command([Hd44780.Clear], Hd44780.SlowMs * 1e3);
        core.stale = wasStale;
      },
      setCursor: (col, row) => {
        isUp(core);
        col = within("col", col, core.span);
        core.row = within("row", row, core.rows - 1);
        core.col = col;
      },
      print: (value) =>
        core.stages ? pipeline.print(core, write, "" + value) : write(value as string, Hd44780.Cells, Put.Print),
      write: (code) => {
        code = within("code", code, 255);
        // Each slot has two codes.
        if (code < 2 * Slots.Count) reclaim(code % Slots.Count);
        write([code], 1, Put.Codes);
      },
      createChar: (slot, eightRows) => {
        if (!eightRows || eightRows.length != Slot.Rows) fail("createChar takes 8 rows");
        slot = within("slot", slot, Slots.Count - 1);
        reclaim(slot);
        core.defined |= 1 << slot;
        cells.put(Hd44780.CgramAddress + slot * Slot.Rows, eightRows, Slot.Rows, Put.Codes);
        core.commit();
      },
      show: showMethod(core, cells, core.cols, starts),
    },
    () => {
      resend(Hd44780.CgramAddress, Slots.Count * Slot.Rows);
      lines.forEach((address) => resend(address, Hd44780.LineLength));
      core.stale = false;
    },
  ];
};
