/** Packs the data that modules/baked.d.ts declares. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Rom, rom0D, romA00 } from "../../modules/text/roms";
import { MODULES } from "./paths";

const GLYPH_WIDTH = 5;

/** Each code point's eight rows of "#" and ".". */
export function readGlyphs(): Map<number, string[]> {
  const lines = readFileSync(join(MODULES, "fonts", "glyphs.txt"), "utf8").split("\n");
  const records = lines.filter((line) => /^[0-9A-F]{4} /.test(line)).map((line) => line.split(" "));
  return new Map(records.map(([point, ...rows]) => [parseInt(point, 16), rows.slice(0, 8)]));
}

const range = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const base64 = (bytes: readonly number[]): string => Buffer.from(bytes).toString("base64");
const halfwords = (values: readonly number[]): number[] => values.flatMap((value) => [value & 0xff, value >> 8]);

function packRom(rom: Rom): string {
  const entries = Object.entries(rom).flatMap(([first, runs]) =>
    runs.flatMap((run) => [...run].flatMap((character, index) => (character === " " ? [] : [[character.charCodeAt(0), Number(first) + index]]))),
  );
  return base64([...halfwords(entries.map(([point]) => point)), ...entries.map(([, code]) => code)]);
}

export function bake(): Record<string, string> {
  const glyphs = readGlyphs();
  const column = (point: number, x: number, bitOfRow: (y: number) => number): number =>
    (glyphs.get(point) ?? []).reduce((byte, row, y) => byte | (row[x] === "#" ? 1 << bitOfRow(y) : 0), 0);
  const columns = (points: readonly number[]): string => base64(points.flatMap((point) => range(0, GLYPH_WIDTH - 1).map((x) => column(point, x, (y) => y))));
  const latin = range(160, 255);
  const points = [...glyphs.keys()].sort((a, b) => a - b);
  return {
    FONT_COLUMNS: columns([...range(32, 126), ...latin]),
    FONT_PLANES: base64(range(0, GLYPH_WIDTH - 1).reverse().flatMap((x) => [...range(32, 127), ...latin].map((point) => column(point, x, (y) => 7 - y)))),
    GLYPH_POINTS: base64(halfwords(points)),
    GLYPH_COLUMNS: columns(points),
    ROM_A00: packRom(romA00),
    ROM_0D: packRom(rom0D),
  };
}
