/** The tables of a TrueType or OpenType font. opentype.js trusts them, and takes minutes over some kinds of damage. */
import { InputError } from "../../common/errors";
import { LAST_CODE_POINT } from "./typeface";

/** By tag. */
export type Tables = ReadonlyMap<string, Buffer>;

export const DIRECTORY = { count: 4, first: 12, size: 16, offset: 8, length: 12 };
const MAXP_GLYPHS = 4;
const HHEA_BYTES = 36;
const NAME_HEADER_BYTES = 6;
const CMAP = {
  count: 2,
  firstOffset: 8,
  recordSize: 8,
  groupFormats: [12, 13],
  groupCount: 12,
  firstGroup: 16,
  groupSize: 12,
};
const TOKEN_OUTLINE_BYTES = 256;
/** Kerning, shaping and colour play no part in a font module, and bitmaps are read apart. */
const UNUSED_TABLES = ["GDEF", "GPOS", "GSUB", "kern", "COLR", "CPAL", "SVG ", "EBDT", "CBDT", "bdat", "sbix"];
/** What opentype.js needs to give the character map. */
const BITMAP_FONT_TABLES = ["head", "maxp", "cmap"];

export function hasOutlines(tables: Tables): boolean {
  const isScalable = ["glyf", "CFF ", "CFF2"].some((tag) => tables.get(tag)?.length);
  // Some makers of bitmap fonts add the outline of one box, for readers that insist on having any.
  const isToken = tables.has("EBDT") && (tables.get("glyf")?.length ?? Infinity) < TOKEN_OUTLINE_BYTES;
  return isScalable && !isToken;
}

function checkCharacterMap(cmap: Buffer): void {
  for (let index = 0; index < cmap.readUInt16BE(CMAP.count); index++) {
    const table = cmap.subarray(cmap.readUInt32BE(CMAP.firstOffset + index * CMAP.recordSize));
    if (!CMAP.groupFormats.includes(table.readUInt16BE(0))) continue;
    let codes = 0;
    for (let group = 0; group < table.readUInt32BE(CMAP.groupCount); group++) {
      const at = CMAP.firstGroup + group * CMAP.groupSize;
      const [first, last] = [table.readUInt32BE(at), table.readUInt32BE(at + 4)];
      codes += last - first + 1;
      if (first > last || Math.max(last, codes - 1) > LAST_CODE_POINT)
        throw new InputError("the font's character map is damaged");
    }
  }
}

/** opentype.js refuses a font with no outlines, so this gives it blank ones. */
function withBlankOutlines(tables: Tables): Tables {
  const glyphs = tables.get("maxp")!.readUInt16BE(MAXP_GLYPHS);
  const blank = { hhea: HHEA_BYTES, hmtx: 0, name: NAME_HEADER_BYTES, glyf: 0, loca: 4 * (glyphs + 1) };
  return new Map([
    ...BITMAP_FONT_TABLES.map((tag) => [tag, tables.get(tag)!] as const),
    ...Object.entries(blank).map(([tag, length]) => [tag, Buffer.alloc(length)] as const),
  ]);
}

export function joinTables(tables: Tables): Buffer {
  const directory = Buffer.alloc(DIRECTORY.first + tables.size * DIRECTORY.size);
  directory.write(tables.has("glyf") ? "\0\x01\0\0" : "OTTO", "latin1");
  directory.writeUInt16BE(tables.size, DIRECTORY.count);
  let offset = directory.length;
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  sorted.forEach(([tag, table], index) => {
    const at = DIRECTORY.first + index * DIRECTORY.size;
    directory.write(tag, at, "latin1");
    directory.writeUInt32BE(offset, at + DIRECTORY.offset);
    directory.writeUInt32BE(table.length, at + DIRECTORY.length);
    offset += table.length;
  });
  return Buffer.concat([directory, ...sorted.map(([, table]) => table)]);
}

/** A checked font file with only the tables that opentype.js is to read. */
export function parserInput(tables: Tables): ArrayBuffer {
  const lacking = BITMAP_FONT_TABLES.find((tag) => !tables.has(tag));
  if (lacking) throw new InputError(`the font is damaged: it has no ${lacking} table`);
  checkCharacterMap(tables.get("cmap")!);
  const used = hasOutlines(tables)
    ? new Map([...tables].filter(([tag]) => !UNUSED_TABLES.includes(tag)))
    : withBlankOutlines(tables);
  return new Uint8Array(joinTables(used)).buffer;
}
