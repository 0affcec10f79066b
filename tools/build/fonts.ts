/** Packs the glyphs and look-alikes of modules/fonts, as modules/baked.d.ts declares them. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InFlash } from "../../host/bundler/flash-text";
import { packPages } from "../../host/convert/pages";
import { plainer, spaces, twins } from "../../modules/fonts/look-alikes";
import { MODULES } from "./paths";

const GLYPH_WIDTH = 5;
/** Each ready font, and the rows of its cell above the baseline. */
const BASELINES = { small: 5, proportional: 11, large: 16, digits: 13 };
const FIRST_MARK = 0x300;
/** Added to a combining mark's distance from the first, this gives the character that names the mark. */
const MARK_NAMES = 0x21;

/** Each code point's rows of "#" and ".", from a file of modules/fonts. */
export function readGlyphs(name = "glyphs"): Map<number, string[]> {
  const lines = readFileSync(join(MODULES, "fonts", `${name}.txt`), "utf8").split(/\r?\n/);
  const records = lines.filter((line) => /^[0-9A-F]{4} /.test(line)).map((line) => line.split("  ")[0].split(" "));
  return new Map(records.map(([point, ...rows]) => [parseInt(point, 16), rows]));
}

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);
const characters = (first: number, last: number): string[] => [...String.fromCharCode(...range(first, last))];
const base64 = (bytes: readonly number[]): string => Buffer.from(bytes).toString("base64");

/** A font module's content. */
function packFont(name: string, baseline: number): object {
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
  return {
    format: 1,
    height,
    baseline,
    codes: glyphs.map(([point]) => point),
    widths: glyphs.map(([, rows]) => rows[0].length),
    data: Buffer.concat(pages).toString("base64"),
  };
}

/** The look-alikes in the order in which they are searched: twins, plainer forms, then letters with accents. */
function listLookAlikes(): { pairs: string[][]; twinCount: number; accents: string[] } {
  const pairsIn = (list: string): string[][] => list.split(" ").map((pair) => [...pair]);
  const katakana = characters(0xff61, 0xff9d).map((narrow) => [narrow.normalize("NFKC"), narrow]);
  const same = [...pairsIn(twins), ...[...spaces].map((space) => [space, " "]), ...katakana];
  // Latin, Greek, Cyrillic and Vietnamese letters.
  const accented = [
    ...characters(0xc0, 0x17f),
    ...characters(0x1a0, 0x1b0),
    ...characters(0x218, 0x21b),
    ...characters(0x386, 0x45f),
    ...characters(0x1ea0, 0x1ef9),
  ].filter((letter) => letter.normalize("NFD") !== letter);
  const nameOf = (mark: string): string => String.fromCharCode(mark.charCodeAt(0) - FIRST_MARK + MARK_NAMES);
  return {
    pairs: [...same, ...pairsIn(plainer), ...accented.map((letter) => [letter, letter.normalize("NFD")[0]])],
    twinCount: same.length,
    accents: accented.map((letter) => [...letter.normalize("NFD").slice(1)].map(nameOf).join("")),
  };
}

export function bakeFonts(): Record<string, unknown> {
  const glyphs = readGlyphs();
  /** Packs dots into a byte, of which `bitOf` gives each one's bit. */
  const byteOf = (dots: readonly string[], bitOf: (place: number) => number): number =>
    dots.reduce((byte, dot, place) => byte | (dot === "#" ? 1 << bitOf(place) : 0), 0);
  const columnOf = (point: number, x: number): number =>
    byteOf(
      glyphs.get(point)!.map((row) => row[x]),
      (y) => y,
    );
  const columns = (points: readonly number[]): number[] =>
    points.flatMap((point) => range(0, GLYPH_WIDTH - 1).map((x) => columnOf(point, x)));
  const rows = (points: readonly number[]): InFlash =>
    new InFlash(base64(points.flatMap((point) => glyphs.get(point)!.map((row) => byteOf([...row], (x) => 7 - x)))));
  const latin = [...range(32, 126), ...range(160, 255)];
  const more = [...glyphs.keys()].filter((point) => !latin.includes(point)).sort((a, b) => a - b);
  const { pairs, twinCount, accents } = listLookAlikes();
  const lists = [String.fromCharCode(...more), ...[0, 1].map((side) => pairs.map((pair) => pair[side]).join(""))];
  const accentKinds = ` ${[...new Set(accents)].join(" ")} `;
  return {
    FONT_COLUMNS: new InFlash(base64(columns(latin))),
    ASCII_ROWS: rows(range(32, 126)),
    LATIN_ROWS: rows(range(160, 255)),
    REPERTOIRE: new InFlash(base64([...Buffer.from(lists.join(""), "utf16le"), ...columns(more)])),
    MORE_COUNT: more.length,
    ALIKE_COUNT: pairs.length,
    TWINS: twinCount,
    ACCENT_KINDS: accentKinds,
    ACCENTS: String.fromCharCode(...accents.map((kind) => accentKinds.indexOf(` ${kind} `))),
    ...Object.fromEntries(
      Object.entries(BASELINES).map(([name, baseline]) => [`${name.toUpperCase()}_FONT`, packFont(name, baseline)]),
    ),
  };
}
