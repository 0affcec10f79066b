/** A font's glyphs for Kaluma: records of one length that hold the firmware's rows, in a table with a perfect hash. */
import { Header } from "../../../modules/hal/font-layout";
import { type FontData, LARGEST_CELL, pageCount } from "./font-data";

const SPACE = 32;
const TILDE = 126;
/** With more, the shifts take less of the heap and the table has more empty slots. */
const GLYPHS_PER_BUCKET = 5;
const MOST_SLOTS = 2 ** 16;
/** `atob` needs three and a half times as much of the C heap and stack. */
const MOST_BLOCK_BYTES = 1600;
const GROWTH = 1.02;

const PRINTABLE = Array.from({ length: TILDE + 1 - SPACE }, (_, index) => SPACE + index).filter(
  (code) => !'"\\*'.includes(String.fromCharCode(code)),
);
/** A shift is two characters that the board takes as a halfword, so it needs no decoding. */
const SHIFTS = PRINTABLE.flatMap((high) => PRINTABLE.map((low) => high * 256 + low));

/** A code's slot is (code / buckets + shifts[code % buckets]) % slots. The fullest buckets choose their shifts first. */
function tryShifts(codes: readonly number[], buckets: number, slots: number): number[] | undefined {
  const rows = Array.from({ length: buckets }, (): number[] => []);
  for (const code of codes) rows[code % buckets].push(Math.floor(code / buckets) % slots);
  const taken = new Uint8Array(slots);
  const shifts = rows.map(() => SHIFTS[0]);
  for (const [bucket, row] of [...rows.entries()].sort((a, b) => b[1].length - a[1].length)) {
    const shift = SHIFTS.find((each) => row.every((place) => !taken[(place + each) % slots]));
    if (!shift || new Set(row).size < row.length) return undefined;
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

const base64 = (bytes: Iterable<number>): string => btoa(String.fromCharCode(...bytes));

interface Glyph {
  readonly code: number;
  readonly advance: number;
  readonly planes: Uint8Array[];
}

/** ASCII in one piece. A code that the font lacks gets a height, by which the board knows that it is not loaded. */
function asciiBlock(glyphs: readonly Glyph[], first: number, last: number): string[] {
  const [{ length: size }, lowBits] = glyphs[0].planes;
  const count = last + 1 - first;
  if (lowBits || count < 1 || count * size > MOST_BLOCK_BYTES) return ["", ""];
  const rows = new Uint8Array(count * size);
  const metrics = new Uint8Array(count * 3).fill(1);
  for (const { code, advance, planes } of glyphs.filter((glyph) => glyph.code >= first && glyph.code <= last)) {
    rows.set(planes[0], (code - first) * size);
    metrics.set([advance, 0, advance], (code - first) * 3);
  }
  return [base64(metrics), base64(rows)];
}

/** `pages` is the text of a glyph's bytes, and `left` the column of the cell in which it starts. */
function rowsOf(pages: string, columns: number, left: number, cellWidth: number, height: number): Uint8Array {
  const rowBytes = Math.ceil(cellWidth / 8);
  const rows = new Uint8Array(rowBytes * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < columns; x++) {
      const bit = (pages.charCodeAt((y >> 3) * columns + x) >> (y & 7)) & 1;
      rows[y * rowBytes + ((left + x) >> 3)] |= bit << (7 - ((left + x) & 7));
    }
  }
  return rows;
}

/** It gives nothing for a font that the firmware's cells or the table cannot hold. */
export function glyphTable(font: FontData): { table: object; texts: string[] } | undefined {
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
  let end = 0;
  const glyphs = codes.map((code, index): Glyph => {
    const columns = widths[index];
    const start = end;
    end += columns * pageCount(font);
    const left = overhang + (offsets.get(code) ?? 0);
    const rows = planes.map((plane) => rowsOf(plane.slice(start, end), columns, left, width, height));
    return { code, advance: offsets.has(code) ? 0 : columns, planes: rows };
  });
  const digits = base64(glyphs[0].planes[0]).length;
  // The header of an empty slot is that of no character.
  const records = Array<string>(slots).fill("-1".padEnd(Header.Length + digits * font.format));
  for (const glyph of glyphs) {
    const slot = (Math.floor(glyph.code / shifts.length) + shifts[glyph.code % shifts.length]) % slots;
    const header = (glyph.code * 256 + glyph.advance).toString(Header.Radix).padEnd(Header.Length);
    records[slot] = header + glyph.planes.map(base64).join("");
  }
  const firstAscii = Math.max(codes[0], SPACE);
  const lastAscii = codes.filter((code) => code <= TILDE).at(-1) ?? 0;
  const shiftText = shifts.map((shift) => String.fromCharCode(shift & 255, shift >> 8)).join("");
  return {
    table: { slots, digits, width, widest, overhang, firstAscii, lastAscii },
    texts: [shiftText, records.join(""), ...asciiBlock(glyphs, firstAscii, lastAscii)],
  };
}
