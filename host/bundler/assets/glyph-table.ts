/** A font's glyphs for Kaluma: records of one length that hold the firmware's rows, in a table with a perfect hash. */
import { Records } from "../../../modules/hal/font-layout";
import { InFlash } from "../flash-text";
import { type FontData, LARGEST_CELL, pageCount } from "./font-data";

const SPACE = 32;
const TILDE = 126;
/** With more, the shifts take less of the heap and the table has more empty slots. */
const GLYPHS_PER_BUCKET = 5;
const MOST_SLOTS = Records.Radix ** Records.ShiftDigits;
const GROWTH = 1.02;

const inDigits = (value: number, count: number): string => value.toString(Records.Radix).padStart(count, "0");

/** A code's slot is (code / buckets + shifts[code % buckets]) % slots. The fullest buckets choose their shifts first. */
function tryShifts(codes: readonly number[], buckets: number, slots: number): number[] | undefined {
  const rows = Array.from({ length: buckets }, (): number[] => []);
  for (const code of codes) rows[code % buckets].push(Math.floor(code / buckets) % slots);
  const taken = new Uint8Array(slots);
  const shifts = rows.map(() => 0);
  for (const [bucket, row] of [...rows.entries()].sort((a, b) => b[1].length - a[1].length)) {
    let shift = 0;
    while (shift < slots && row.some((place) => taken[(place + shift) % slots])) shift++;
    if (shift === slots || new Set(row).size < row.length) return undefined;
    for (const place of row) taken[(place + shift) % slots] = 1;
    shifts[bucket] = shift;
  }
  return shifts;
}

function perfectHash(codes: readonly number[]): { shifts: number[]; slots: number } | undefined {
  let buckets = Math.ceil(codes.length / GLYPHS_PER_BUCKET);
  for (let slots = codes.length; slots <= MOST_SLOTS; slots = Math.ceil(slots * GROWTH), buckets++) {
    const shifts = tryShifts(codes, buckets, slots);
    if (shifts) return { shifts, slots };
  }
}

/** `pages` is the text of a glyph's bytes, and `left` the column of the cell in which it starts. */
function rowsOf(pages: string, columns: number, left: number, cellWidth: number, height: number): string {
  const rowBytes = Math.ceil(cellWidth / 8);
  const rows = new Uint8Array(rowBytes * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < columns; x++) {
      const bit = (pages.charCodeAt((y >> 3) * columns + x) >> (y & 7)) & 1;
      rows[y * rowBytes + ((left + x) >> 3)] |= bit << (7 - ((left + x) & 7));
    }
  }
  return btoa(String.fromCharCode(...rows));
}

/** It gives nothing for a font that the firmware's cells or the table cannot hold. */
export function glyphTable(font: FontData): object | undefined {
  const { codes, widths, height, marks = [] } = font;
  const offsets = new Map(marks.flatMap((code, index) => (index % 2 ? [] : [[code, marks[index + 1]] as const])));
  const reaches = [...offsets].map(([code, offset]) => Math.max(-offset, offset + widths[codes.indexOf(code)]));
  const overhang = Math.max(0, ...reaches);
  const widest = widths.reduce((most, width) => Math.max(most, width), 1);
  const width = overhang + Math.max(widest, overhang);
  const hash = width <= LARGEST_CELL ? perfectHash(codes) : undefined;
  if (!hash) return undefined;

  const { shifts, slots } = hash;
  const planes = [font.data, font.lowBits].slice(0, font.format).map((plane) => atob(plane!));
  const digits = Math.ceil((Math.ceil(width / 8) * height) / 3) * 4;
  // The header of an empty slot is that of no character.
  const records = Array<string>(slots).fill("z".repeat(Records.HeaderDigits + digits * font.format));
  let end = 0;
  codes.forEach((code, index) => {
    const columns = widths[index];
    const start = end;
    end += columns * pageCount(font);
    const left = overhang + (offsets.get(code) ?? 0);
    const header = inDigits(code * 256 + (offsets.has(code) ? 0 : columns), Records.HeaderDigits);
    const slot = (Math.floor(code / shifts.length) + shifts[code % shifts.length]) % slots;
    records[slot] =
      header + planes.map((plane) => rowsOf(plane.slice(start, end), columns, left, width, height)).join("");
  });
  return {
    records: new InFlash(records.join("")),
    shifts: new InFlash(shifts.map((shift) => inDigits(shift, Records.ShiftDigits)).join("")),
    slots,
    digits,
    width,
    widest,
    overhang,
    firstAscii: Math.max(codes[0], SPACE),
    lastAscii: codes.filter((code) => code <= TILDE).at(-1) ?? 0,
  };
}
