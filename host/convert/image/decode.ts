/** Every picture format ends up as the same upright RGBA, so the form of the file cannot change the result. */
import sharp from "sharp";
import { InputError } from "../../common/errors";
import { readBmp } from "./bmp";
import { isWholeGif } from "./gif";
import { isNetpbm, readNetpbm } from "./netpbm";
import { checkSize, type Raster } from "./raster";

const SIGNATURE_BYTES = 12;

async function readWithSharp(bytes: Buffer): Promise<Raster> {
  const picture = sharp(bytes, { autoOrient: true, limitInputPixels: false });
  checkSize(await picture.metadata());
  const { data, info } = await picture.toColourspace("srgb").ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

function readGif(bytes: Buffer): Promise<Raster> {
  if (!isWholeGif(bytes)) throw new InputError("the picture is cut short");
  return readWithSharp(bytes);
}

const startsWith = (signature: RegExp) => (bytes: Buffer) =>
  signature.test(bytes.toString("latin1", 0, SIGNATURE_BYTES));

const FORMATS = [
  { name: "PNG", matches: startsWith(/^\x89PNG/), read: readWithSharp },
  { name: "JPEG", matches: startsWith(/^\xff\xd8/), read: readWithSharp },
  { name: "BMP", matches: startsWith(/^BM/), read: readBmp },
  { name: "GIF", matches: startsWith(/^GIF8/), read: readGif },
  { name: "WebP", matches: startsWith(/^RIFF.{4}WEBP/s), read: readWithSharp },
  { name: "Netpbm", matches: isNetpbm, read: readNetpbm },
];

/** The content decides the format, not the file's name. An animation gives its first frame. */
export async function decodePicture(bytes: Buffer): Promise<Raster> {
  const format = FORMATS.find(({ matches }) => matches(bytes));
  if (!format)
    throw new InputError(`not a picture in one of the formats ${FORMATS.map(({ name }) => name).join(", ")}`);
  try {
    return await format.read(bytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `the ${format.name} picture is damaged or cut short (${(error as Error).message.split("\n")[0].trim()})`,
    );
  }
}
