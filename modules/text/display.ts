/** What users call on a character module. */
import type { CharacterBus } from "../bus/types";
import { Hd44780 } from "../controllers/hd44780-commands";
import type { CharacterDriver } from "../controllers/types";
import { isUp } from "../display/contract";
import defer * as launching from "../display/launch";
import type { CharacterGlass, Parts } from "../display/types";
import { fail, within } from "../hal/errors";
import type { CharacterDisplay } from "../types/display";
import { createCells } from "./cells";
import defer * as pipeline from "./pipeline";
import { showMethod } from "./show";
import { Put, type TextCore } from "./types";

const SLOTS = 8;
const ROWS_IN_SLOT = 8;

export const openText = (
  parts: Parts<CharacterGlass, CharacterBus, CharacterDriver>,
  rom: string,
  ready?: (display: CharacterDisplay) => void,
): CharacterDisplay => {
  const bus = parts.bus;
  const cols = parts.panel.glass.cols;
  const rows = parts.panel.glass.rows;
  const twoLines = parts.driver.lineLength < Hd44780.Cells;
  // On two lines, one row has them side by side.
  const cells = createCells(rom, Hd44780.DdramAddress + (twoLines && rows < 2 ? cols / 2 : Hd44780.SecondLine));
  // The third and fourth rows continue the first and second.
  const starts = [0, Hd44780.SecondLine, cols, Hd44780.SecondLine + cols]
    .slice(0, rows)
    .map((address) => Hd44780.DdramAddress + address);
  // The two halves of the memory.
  const lines = [Hd44780.DdramAddress + (twoLines ? Hd44780.SecondLine : Hd44780.LineLength), Hd44780.DdramAddress];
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
  const core: TextCore = Object.assign(parts as TextCore, {
    cols,
    rows,
    cells,
    rom,
    col: 0,
    row: 0,
    defined: 0,
    span: cols,
    address: (col: number, row: number) => starts[row] + col,
    commit: () => {
      const words = cells.take();
      if (core.up && !core.stale) {
        core.stale = true;
        if (words.length) bus.sendWords(words);
        core.stale = false;
      } else if (isUp(core)) core.restore();
    },
  });
  blank();
  return launching.launch<CharacterDisplay>(
    core,
    {
      cols,
      rows,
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
        core.row = within("row", row, rows - 1);
        core.col = col;
      },
      print: (value) =>
        core.stages ? pipeline.print(core, write, "" + value) : write(value as string, Hd44780.Cells, Put.Print),
      write: (code) => {
        code = within("code", code, 255);
        // Each slot has two codes.
        if (code < 2 * SLOTS) reclaim(code % SLOTS);
        write([code], 1, Put.Codes);
      },
      createChar: (slot, eightRows) => {
        if (!eightRows || eightRows.length != ROWS_IN_SLOT) fail("createChar takes 8 rows");
        slot = within("slot", slot, SLOTS - 1);
        reclaim(slot);
        core.defined |= 1 << slot;
        cells.put(Hd44780.CgramAddress + slot * ROWS_IN_SLOT, eightRows, ROWS_IN_SLOT, Put.Codes);
        core.commit();
      },
      show: showMethod(core, cells, cols, starts),
    },
    () => {
      resend(Hd44780.CgramAddress, SLOTS * ROWS_IN_SLOT);
      lines.forEach((address) => resend(address, Hd44780.LineLength));
      core.stale = false;
    },
    ready,
  );
};
