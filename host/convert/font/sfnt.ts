/** The table directory of TrueType and OpenType files. opentype.js trusts it, and takes minutes over some kinds of damage. */
import { InputError } from "../../common/errors";
import { LAST_CODE_POINT } from "./typeface";

const SIGNATURES = ["\0\x01\0\0", "true", "OTTO"];
const WOFF = { signature: "wOFF", length: 8 };
const TABLE_COUNT = 4;
const RECORD = { first: 12, size: 16, offset: 8, length: 12 };
const CMAP = {
  count: 2,
  firstOffset: 8,
  recordSize: 8,
  groupFormats: [12, 13],
  groupCount: 12,
  firstGroup: 16,
  groupSize: 12,
};
/** Kerning, shaping and colour play no part in a font module. */
const UNUSED_TABLES = ["GDEF", "GPOS", "GSUB", "kern", "COLR", "CPAL", "SVG "];
const SKIPPED_TAG = "skip";

function tagAt(bytes: Buffer, at: number): string {
  return bytes.toString("latin1", at, at + 4);
}

export function isOutlineFont(bytes: Buffer): boolean {
  return [...SIGNATURES, WOFF.signature].includes(tagAt(bytes, 0));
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

/** Checks the file, and gives a copy in which the unused tables are hidden. */
export function checkedFont(file: Buffer): ArrayBuffer {
  const { buffer } = new Uint8Array(file);
  const bytes = Buffer.from(buffer);
  const need = (length: number): void => {
    if (length > bytes.length) throw new InputError("the font is cut short");
  };
  need(RECORD.first);
  if (tagAt(bytes, 0) === WOFF.signature) {
    need(bytes.readUInt32BE(WOFF.length));
    return buffer;
  }
  for (let index = 0; index < bytes.readUInt16BE(TABLE_COUNT); index++) {
    const at = RECORD.first + index * RECORD.size;
    need(at + RECORD.size);
    const start = bytes.readUInt32BE(at + RECORD.offset);
    const end = start + bytes.readUInt32BE(at + RECORD.length);
    need(end);
    if (tagAt(bytes, at) === "cmap") checkCharacterMap(bytes.subarray(start, end));
    if (UNUSED_TABLES.includes(tagAt(bytes, at))) bytes.write(SKIPPED_TAG, at);
  }
  return buffer;
}
