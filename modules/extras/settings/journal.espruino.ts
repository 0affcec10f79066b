/**
 * Espruino's Storage deletes a file before it writes the new one, and rewrites all files once it is full. Neither
 * survives a power cut. So records are appended to one of two journals, which take turns. docs/settings.md has the format.
 */

export const enum Journal {
  /** One flash page of the Raspberry Pi boards. */
  Size = 4096,
  /** Each record starts at a multiple of this. */
  Slot = 256,
  /** The file starts with the journal's offset in it. */
  OffsetDigits = 4,
}

/** Where the fields of a record start. It begins with a line feed, which JSON never holds. */
export const enum Field {
  Checksum = 1,
  Length = 7,
  Body = 11,
}

export interface Entry {
  /** Which journal has it: 0 or 1. */
  readonly side: number;
  /** Where the next record would start in that file, and how much room it has. */
  readonly next: number;
  readonly room: number;
  readonly serial: number;
  readonly content: unknown;
}

export const fileName = (name: string, side: number): string => name + "#" + side;

/** A cut write or erase only leaves bits set. That raises the stored digits and lowers this, so it always shows. */
export const checksum = (text: string): number => 999999 - E.sum(text as never);

/** Gives 0 where a cut write has spoilt it. */
export const journalOffset = (file: string): number => parseInt(file.substr(0, Journal.OffsetDigits), 10) || 0;

const lastEntry = (name: string, side: number): Entry | undefined => {
  const file = require("Storage").read(fileName(name, side));
  if (!file) return;
  const start = journalOffset(file);
  let at = start;
  // A binary search for the last slot that is not erased.
  for (let step = Journal.Size / 2; step >= Journal.Slot; step /= 2) if (file[at + step] != "\xff") at += step;
  for (; at >= start; at -= Journal.Slot) {
    if (file[at] != "\n") continue;
    const length = parseInt(file.substring(at + Field.Length, at + Field.Body), 10) || 0;
    const record = file.substr(at, length);
    if (record.substring(Field.Checksum, Field.Length) != "" + checksum(record.substr(Field.Length))) continue;
    const body = JSON.parse(record.substr(Field.Body));
    const next = at + Math.ceil(length / Journal.Slot) * Journal.Slot;
    return { side, next, room: start + Journal.Size - next, serial: body[0], content: body[1] };
  }
};

/** The newest record that is whole. */
export const newestEntry = (name: string): Entry | undefined => {
  const first = lastEntry(name, 0);
  const second = lastEntry(name, 1);
  return first && second && second.serial > first.serial ? second : first || second;
};
