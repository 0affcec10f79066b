/** Takes the tables of one font out of a TrueType or OpenType file, a collection, a WOFF or a WOFF2. */
import { inflateSync } from "node:zlib";
import { InputError } from "../../common/errors";
import { DIRECTORY, type Tables } from "./sfnt";
import { FONT_LIMIT_MB, withinBounds } from "./typeface";

const SIGNATURES = ["\0\x01\0\0", "true", "OTTO", "ttcf", "wOFF", "wOF2"];
const COLLECTION = { count: 8, first: 12 };
/** Its first three fields are WOFF2's too. */
const WOFF = { length: 8, count: 12, unpacked: 16, first: 44, size: 20 };
const NAMES = { count: 2, strings: 4, first: 6, size: 12, fullName: 4, macintosh: 1, english: 0x409 };
const LISTED_FACES = 12;
const NAMED_FACES = 256;

export interface Unpacked {
  readonly tables: Tables;
  readonly notes: string[];
}

function tagAt(bytes: Buffer, at: number): string {
  return bytes.toString("latin1", at, at + 4);
}

export function isOutlineFont(bytes: Buffer): boolean {
  return SIGNATURES.includes(tagAt(bytes, 0));
}

function slice(bytes: Buffer, start: number, length: number): Buffer {
  if (start + length > bytes.length) throw new InputError("the font is cut short");
  return bytes.subarray(start, start + length);
}

function plainTables(bytes: Buffer, start: number): Tables {
  const count = bytes.readUInt16BE(start + DIRECTORY.count);
  return new Map(
    Array.from({ length: count }, (_, index) => {
      const record = slice(bytes, start + DIRECTORY.first + index * DIRECTORY.size, DIRECTORY.size);
      const table = slice(bytes, record.readUInt32BE(DIRECTORY.offset), record.readUInt32BE(DIRECTORY.length));
      return [tagAt(record, 0), table];
    }),
  );
}

function checkWebFont(bytes: Buffer): void {
  slice(bytes, 0, bytes.readUInt32BE(WOFF.length));
  if (bytes.readUInt32BE(WOFF.unpacked) > FONT_LIMIT_MB * 2 ** 20)
    throw new InputError(`unpacked, the font is larger than the limit of ${FONT_LIMIT_MB} MB`);
}

function woffTables(bytes: Buffer): Tables {
  let room = FONT_LIMIT_MB * 2 ** 20;
  return new Map(
    Array.from({ length: bytes.readUInt16BE(WOFF.count) }, (_, index) => {
      const record = slice(bytes, WOFF.first + index * WOFF.size, WOFF.size);
      const [offset, packed, length] = [4, 8, 12].map((field) => record.readUInt32BE(field));
      const stored = slice(bytes, offset, packed);
      if ((room -= length) < 0) throw new RangeError();
      try {
        return [tagAt(record, 0), packed < length ? inflateSync(stored, { maxOutputLength: length }) : stored];
      } catch {
        throw new InputError("the font's compressed data is damaged");
      }
    }),
  );
}

async function fromWoff2(bytes: Buffer): Promise<Buffer> {
  const { default: decompress } = await import("wawoff2/decompress.js");
  try {
    return Buffer.from(await decompress(bytes));
  } catch {
    throw new InputError("the font's compressed data is damaged");
  }
}

/** The full name, in English if it has that. */
function nameOf(tables: Tables): string {
  const table = tables.get("name");
  let name = "";
  for (let index = 0; table && index < table.readUInt16BE(NAMES.count); index++) {
    const [platform, , language, kind, length, offset] = [0, 2, 4, 6, 8, 10].map((field) =>
      table.readUInt16BE(NAMES.first + index * NAMES.size + field),
    );
    if (kind !== NAMES.fullName || (name && language !== NAMES.english)) continue;
    const text = slice(table, table.readUInt16BE(NAMES.strings) + offset, length);
    name = new TextDecoder(platform === NAMES.macintosh ? "macintosh" : "utf-16be").decode(text);
  }
  return name.replace(/\p{C}/gu, "");
}

function chooseFace(bytes: Buffer, face: string | undefined): Unpacked {
  const count = bytes.readUInt32BE(COLLECTION.count);
  const offsets = slice(bytes, COLLECTION.first, count * 4);
  const tablesOf = (number: number): Tables => plainTables(bytes, offsets.readUInt32BE(number * 4));
  const names = Array.from({ length: Math.min(count, NAMED_FACES) }, (_, number) => nameOf(tablesOf(number)));
  const listed = names.slice(0, LISTED_FACES).map((name, number) => `${number} (${name})`);
  const choices = `--face can be ${listed.join(", ")}${count > LISTED_FACES ? ` and so on to ${count - 1}` : ""}`;
  if (face === undefined) return { tables: tablesOf(0), notes: count > 1 ? [`gave its first font; ${choices}`] : [] };
  const number = /^\d+$/.test(face)
    ? Number(face)
    : names.findIndex((name) => name.toLowerCase() === face.toLowerCase());
  if (number < 0 || number >= count) throw new InputError(`the collection has no such font; ${choices}`);
  return { tables: tablesOf(number), notes: [] };
}

/** `face` is a name or number in a collection. */
export async function unpackFont(file: Buffer, face?: string): Promise<Unpacked> {
  if (tagAt(file, 0).startsWith("wOF")) withinBounds("the font", () => checkWebFont(file));
  const bytes = tagAt(file, 0) === "wOF2" ? await fromWoff2(file) : file;
  return withinBounds("the font", () => {
    if (tagAt(bytes, 0) === "ttcf") return chooseFace(bytes, face);
    if (face !== undefined && face !== "0") throw new InputError("the file has one font; leave out --face");
    return { tables: tagAt(bytes, 0) === "wOFF" ? woffTables(bytes) : plainTables(bytes, 0), notes: [] };
  });
}
