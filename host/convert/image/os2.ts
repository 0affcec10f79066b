/** OS/2 bitmaps differ from Windows's only in their header and palette, so those are rewritten. */
import { InputError } from "../../common/errors";

const FILE_HEADER = { fileSize: 2, pixels: 10, size: 14 };
const CORE_HEADER = { size: 12, width: 4, height: 6, bits: 10 };
const INFO_HEADER = { size: 40, width: 4, height: 8, planes: 12, bits: 14, compression: 16, colours: 32 };
/** Version 2 may leave out any of its later fields. These two lengths are Windows's own. */
const SECOND_VERSION = { least: 16, most: 64, exceptions: [52, 56] };
const LAST_SHARED_COMPRESSION = 2;

export function isOs2Bitmap(bytes: Buffer): boolean {
  const size = bytes.readUInt32LE(FILE_HEADER.size);
  const { least, most, exceptions } = SECOND_VERSION;
  return (
    size === CORE_HEADER.size || (size >= least && size <= most && ![INFO_HEADER.size, ...exceptions].includes(size))
  );
}

export function toWindowsBitmap(bytes: Buffer): Buffer {
  const [size, pixelsAt] = [bytes.readUInt32LE(FILE_HEADER.size), bytes.readUInt32LE(FILE_HEADER.pixels)];
  const paletteAt = FILE_HEADER.size + size;
  if (Math.max(paletteAt, pixelsAt) >= bytes.length) throw new InputError("the picture is cut short");
  const own = bytes.subarray(FILE_HEADER.size, paletteAt);
  const isCore = size === CORE_HEADER.size;
  const info = Buffer.alloc(INFO_HEADER.size);
  if (!isCore) own.copy(info);
  info.writeUInt32LE(INFO_HEADER.size);
  if (isCore) {
    info.writeUInt16LE(1, INFO_HEADER.planes);
    for (const field of ["width", "height", "bits"] as const)
      info.writeUInt16LE(own.readUInt16LE(CORE_HEADER[field]), INFO_HEADER[field]);
  }
  if (info.readUInt32LE(INFO_HEADER.compression) > LAST_SHARED_COMPRESSION)
    throw new InputError("OS/2's Huffman and 24-bit run-length compression are not supported; save it as PNG");

  const bits = info.readUInt16LE(INFO_HEADER.bits);
  const entryBytes = isCore ? 3 : 4;
  const colours = bits > 8 ? 0 : 2 ** bits;
  const stored = bytes.subarray(paletteAt, pixelsAt);
  const palette = Array.from({ length: colours }, (_, index) =>
    Buffer.concat([stored.subarray(index * entryBytes, index * entryBytes + 3)], 4),
  );
  info.writeUInt32LE(colours, INFO_HEADER.colours);
  const head = Buffer.concat([bytes.subarray(0, FILE_HEADER.size), info, ...palette]);
  const pixelBytes = Math.max(0, bytes.readUInt32LE(FILE_HEADER.fileSize) - pixelsAt);
  head.writeUInt32LE(head.length + Math.min(pixelBytes, bytes.length), FILE_HEADER.fileSize);
  head.writeUInt32LE(head.length, FILE_HEADER.pixels);
  return Buffer.concat([head, bytes.subarray(pixelsAt)]);
}
