/** Windows and OS/2 bitmaps, through bmp-ts. */
import { decode } from "bmp-ts";
import { InputError } from "../../common/errors";
import { isOs2Bitmap, toWindowsBitmap } from "./os2";
import { ALPHA, checkSize, FULL, MAX_MEGAPIXELS, type Raster, RGBA } from "./raster";

/** Byte offsets in the file. */
const FIELD = { fileSize: 2, headerSize: 14, width: 18, height: 22, bits: 28, compression: 30, masks: 54 };
const INFO_HEADER_SIZE = 40;
const COMPRESSION = { none: 0, rle8: 1, rle4: 2 };
const IMPLIED_MASKS: Readonly<Record<number, readonly number[]>> = {
  16: [0x7c00, 0x03e0, 0x001f],
  32: [0xff0000, 0xff00, 0xff],
};

/** The long headers have colour masks that do not count without bit-field compression, but bmp-ts reads them. */
function withImpliedMasks(bytes: Buffer): Buffer {
  const masks = IMPLIED_MASKS[bytes.readUInt16LE(FIELD.bits)];
  if (
    !masks ||
    bytes.readUInt32LE(FIELD.compression) !== COMPRESSION.none ||
    bytes.readUInt32LE(FIELD.headerSize) <= INFO_HEADER_SIZE
  )
    return bytes;
  const copy = Buffer.from(bytes);
  masks.forEach((mask, index) => copy.writeUInt32LE(mask, FIELD.masks + index * 4));
  return copy;
}

/** bmp-ts pads a short channel with zeros, which would make 16-bit white a light gray. */
function stretchChannel(data: Uint8Array, channel: number, mask: number): void {
  const steps = mask / (mask & -mask);
  if (!(steps > 0 && steps < FULL)) return;
  for (let at = channel; at < data.length; at += RGBA)
    data[at] = Math.round((((data[at] * (steps + 1)) >> 8) * FULL) / steps);
}

export function readBmp(file: Buffer): Raster {
  const bytes = file.length >= FIELD.width && isOs2Bitmap(file) ? toWindowsBitmap(file) : file;
  if (bytes.length < FIELD.masks) throw new InputError("the picture is cut short");
  checkSize({ width: bytes.readInt32LE(FIELD.width), height: Math.abs(bytes.readInt32LE(FIELD.height)) });
  const isRunLength = [COMPRESSION.rle8, COMPRESSION.rle4].includes(bytes.readUInt32LE(FIELD.compression));
  if (isRunLength && bytes.readUInt32LE(FIELD.fileSize) > bytes.length)
    throw new InputError("the picture is cut short");

  const bitmap = decode(withImpliedMasks(bytes), { toRGBA: true, maxResolutionInMP: MAX_MEGAPIXELS });
  const { width, height, data } = bitmap;
  if (bitmap.bitPP in IMPLIED_MASKS) {
    const { maskRed, maskGreen, maskBlue, maskAlpha } = bitmap as unknown as Record<string, number>;
    [maskRed, maskGreen, maskBlue, maskAlpha].forEach((mask, channel) => stretchChannel(data, channel, mask));
  }
  // Alpha that is zero everywhere is padding.
  if (!data.some((value, at) => value && at % RGBA === ALPHA)) {
    for (let at = ALPHA; at < data.length; at += RGBA) data[at] = FULL;
  }
  return { width, height, data };
}
