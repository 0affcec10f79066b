/** Appends a record to the journal in use, or else empties the other one and starts that. */
import { checksum, Field, fileName, Journal, journalOffset, newestEntry } from "./journal.espruino";
import type { Write } from "./types";

const fourDigits = (number: number): string => ("000" + number).substr(-4);

const addressOf = (file: string): number => E.getAddressOf(require("Storage").read(file), true);

/** Gives the journal's offset. The file is long enough to hold a whole flash page, wherever Storage puts it. */
const createJournal = (file: string, isPaged: boolean): number => {
  const storage = require("Storage");
  const size = Journal.OffsetDigits + Journal.Size * (isPaged ? 2 : 1);
  storage.write(file, "\xff", 0, size);
  const padding = isPaged ? -(addressOf(file) + Journal.OffsetDigits) & (Journal.Size - 1) : 0;
  storage.write(file, fourDigits(Journal.OffsetDigits + padding), 0, size);
  return Journal.OffsetDigits + padding;
};

/** Gives the journal's offset. Erasing its page in place leaves no waste, so Storage never fills. */
const emptyJournal = (file: string): number => {
  // The Espruino Pico's pages are too large to spare.
  const isPaged = process.env.BOARD.includes("RP2");
  const text = require("Storage").read(file);
  const address = text && isPaged ? addressOf(file) : 0;
  const start = address && journalOffset(text!);
  // An upload may have moved the file off its page.
  if (!start || (address + start) % Journal.Size || start + Journal.Size > text!.length)
    return createJournal(file, isPaged);
  require("Flash").erasePage(address + start);
  return start;
};

export const write: Write = (name, json) => {
  const newest = newestEntry(name);
  const body = "[" + (newest ? newest.serial + 1 : 0) + "," + json + "]";
  const checked = fourDigits(Field.Body + body.length) + body;
  const record = "\n" + checksum(checked) + checked;
  if (newest && record.length <= newest.room) {
    try {
      require("Storage").write(fileName(name, newest.side), record, newest.next);
      return;
    } catch {
      // A write that was cut has spoilt the slot.
    }
  }
  const file = fileName(name, newest ? 1 - newest.side : 0);
  require("Storage").write(file, record, emptyJournal(file));
};
