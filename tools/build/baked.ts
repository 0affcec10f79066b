/** Packs the data that modules/baked.d.ts declares. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packPages } from "../../host/convert/pages";
import { plainer, spaces, twins } from "../../modules/fonts/look-alikes";
import { type Rom, rom0D, romA00 } from "../../modules/text/roms";
import { MODULES } from "./paths";

const GLYPH_WIDTH = 5;
const READY_FONTS = ["small", "proportional", "large", "digits"];

/** Each code point's rows of "#" and ".", from a file of modules/fonts. */
export function readGlyphs(name = "glyphs"): Map<number, string[]> {
  const lines = readFileSync(join(MODULES, "fonts", `${name}.txt`), "utf8").split(/\r?\n/);
  const records = lines.filter((line) => /^[0-9A-F]{4} /.test(line)).map((line) => line.split("  ")[0].split(" "));
  return new Map(records.map(([point, ...rows]) => [parseInt(point, 16), rows]));
}

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);
const base64 = (bytes: readonly number[]): string => Buffer.from(bytes).toString("base64");
const halfwords = (values: readonly number[]): number[] => values.flatMap((value) => [value & 0xff, value >> 8]);

function packRom(rom: Rom): string {
  const entries = Object.entries(rom).flatMap(([first, runs]) =>
    runs.flatMap((run) =>
      [...run].flatMap((character, index) =>
        character === " " ? [] : [[character.charCodeAt(0), Number(first) + index]],
      ),
    ),
  );
  return base64([...halfwords(entries.map(([point]) => point)), ...entries.map(([, code]) => code)]);
}

/** A font module's content. */
function packFont(name: string): object {
  const glyphs = [...readGlyphs(name)].sort(([a], [b]) => a - b);
  const height = glyphs[0][1].length;
  const pages = glyphs.map(([, rows]) =>
    packPages(
      Uint8Array.from(rows.join(""), (dot) => Number(dot === "#")),
      rows[0].length,
      height,
      1,
    ),
  );
  const data = Buffer.concat(pages).toString("base64");
  return {
    format: 1,
    height,
    codes: glyphs.map(([point]) => point),
    widths: glyphs.map(([, rows]) => rows[0].length),
    data,
  };
}

function packLookAlikes(): Record<string, unknown> {
  const pairs = (list: string): string[][] => list.split(" ").map((pair) => [...pair]);
  const characters = (first: number, last: number): string[] =>
    range(first, last).map((point) => String.fromCharCode(point));
  const katakana = characters(0xff61, 0xff9d).map((narrow) => [narrow.normalize("NFKC"), narrow]);
  const same = [...pairs(twins), ...[...spaces].map((space) => [space, " "]), ...katakana];
  // Latin, Greek, Cyrillic and Vietnamese letters.
  const accented = [
    ...characters(0xc0, 0x17f),
    ...characters(0x1a0, 0x1b0),
    ...characters(0x218, 0x21b),
    ...characters(0x386, 0x45f),
    ...characters(0x1ea0, 0x1ef9),
  ];
  const bare = accented
    .map((letter) => [letter, letter.normalize("NFD")[0]])
    .filter(([letter, base]) => letter !== base);
  const all = [...same, ...pairs(plainer), ...bare].filter(
    ([from], index, list) => list.findIndex(([other]) => other === from) === index,
  );
  const side = (index: number): string => base64(halfwords(all.map((pair) => pair[index].charCodeAt(0))));
  return { ALIKE_FROM: side(0), ALIKE_TO: side(1), TWINS: same.length };
}

export function bake(): Record<string, unknown> {
  const glyphs = readGlyphs();
  const column = (point: number, x: number, bitOfRow: (y: number) => number): number =>
    (glyphs.get(point) ?? []).reduce((byte, row, y) => byte | (row[x] === "#" ? 1 << bitOfRow(y) : 0), 0);
  const columns = (points: readonly number[]): string =>
    base64(points.flatMap((point) => range(0, GLYPH_WIDTH - 1).map((x) => column(point, x, (y) => y))));
  const latin = range(160, 255);
  const points = [...glyphs.keys()].sort((a, b) => a - b);
  return {
    FONT_COLUMNS: columns([...range(32, 126), ...latin]),
    FONT_PLANES: base64(
      range(0, GLYPH_WIDTH - 1)
        .reverse()
        .flatMap((x) => [...range(32, 127), ...latin].map((point) => column(point, x, (y) => 7 - y))),
    ),
    GLYPH_POINTS: base64(halfwords(points)),
    GLYPH_COLUMNS: columns(points),
    ROM_A00: packRom(romA00),
    ROM_0D: packRom(rom0D),
    ...packLookAlikes(),
    ...Object.fromEntries(READY_FONTS.map((name) => [`${name.toUpperCase()}_FONT`, packFont(name)])),
  };
}
