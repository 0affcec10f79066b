/** Every picture format ends up as the same upright RGBA, so the form of the file cannot change the result. */
import sharp from "sharp";
import { InputError } from "../../common/errors";
import { unzipped } from "../../common/files";
import { apngLayers } from "./apng";
import { readBmp } from "./bmp";
import type { Framing } from "./framing";
import { checkLayers, gifLayers } from "./gif";
import { type Layer, playLayers } from "./layers";
import { isNetpbm, readNetpbm } from "./netpbm";
import { checkSize, type Picture, PICTURE_LIMIT_MB, type Raster, RGBA } from "./raster";
import { isSvg, readSvg } from "./svg";
import { isXbm, readXbm } from "./xbm";

const SIGNATURE_BYTES = 12;

async function resample({ width, height, data }: Raster, { from, to }: Framing): Promise<Raster> {
  const picture = sharp(data, { raw: { width, height, channels: RGBA }, limitInputPixels: false }).extract(from);
  // Whole multiples keep pixel art crisp. Mitchell's filter has next to no ringing for dithering to turn into specks.
  const kernel = to.width % from.width || to.height % from.height ? "mitchell" : "nearest";
  if (to.width !== from.width || to.height !== from.height)
    picture.resize(to.width, to.height, { fit: "fill", kernel });
  return { width: to.width, height: to.height, data: await picture.raw().toBuffer() };
}

function still(raster: Raster): Picture {
  return { width: raster.width, height: raster.height, delays: [], draw: (framing) => resample(raster, framing) };
}

function animated(first: Raster, delays: readonly number[], frames: () => AsyncIterable<Raster>): Picture {
  if (delays.length < 2) return still(first);
  async function drawAll(framing: Framing): Promise<Raster[]> {
    const drawn = [];
    for await (const frame of frames()) drawn.push(await resample(frame, framing));
    return drawn;
  }
  return { ...still(first), delays, drawAll };
}

/** With `animated`, the frames stand below each other. */
async function readWithSharp(bytes: Buffer, animated = false): Promise<Raster> {
  const picture = sharp(bytes, { autoOrient: !animated, animated, limitInputPixels: false });
  checkSize(await picture.metadata());
  const { data, info } = await picture.toColourspace("srgb").ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

async function readWebp(bytes: Buffer): Promise<Picture> {
  const first = await readWithSharp(bytes);
  const { delay = [] } = await sharp(bytes, { limitInputPixels: false }).metadata();
  return animated(first, delay, async function* () {
    const { width, height, data } = await readWithSharp(bytes, true);
    const frameBytes = data.length / delay.length;
    for (let at = 0; at < data.length; at += frameBytes)
      yield { width, height: height / delay.length, data: data.subarray(at, at + frameBytes) };
  });
}

function layered(first: Raster, layers: readonly Layer[]): Picture {
  const delays = layers.map(({ delayMs }) => delayMs);
  return animated(first, delays, () => playLayers(first, layers, readWithSharp));
}

async function readPng(bytes: Buffer): Promise<Picture> {
  const first = await readWithSharp(bytes);
  return layered(first, apngLayers(bytes, first));
}

async function readGif(bytes: Buffer): Promise<Picture> {
  const layers = gifLayers(bytes);
  const canvas = await sharp(bytes, { limitInputPixels: false }).metadata();
  checkSize(canvas);
  checkLayers(layers, canvas);
  const { value: first } = await playLayers(canvas, layers, readWithSharp).next();
  if (!first) throw new InputError("the picture has no frame");
  return layered(first, layers);
}

const startsWith = (signature: RegExp) => (bytes: Buffer) =>
  signature.test(bytes.toString("latin1", 0, SIGNATURE_BYTES));
const stillFrom = (read: (bytes: Buffer) => Raster | Promise<Raster>) => async (bytes: Buffer) =>
  still(await read(bytes));

const FORMATS = [
  { name: "PNG", matches: startsWith(/^\x89PNG/), read: readPng },
  { name: "JPEG", matches: startsWith(/^\xff\xd8/), read: stillFrom(readWithSharp) },
  { name: "BMP", matches: startsWith(/^BM/), read: stillFrom(readBmp) },
  { name: "GIF", matches: startsWith(/^GIF8/), read: readGif },
  { name: "WebP", matches: startsWith(/^RIFF.{4}WEBP/s), read: readWebp },
  { name: "Netpbm", matches: isNetpbm, read: stillFrom(readNetpbm) },
  { name: "SVG", matches: isSvg, read: readSvg },
  { name: "XBM", matches: isXbm, read: stillFrom(readXbm) },
];

/** Opens a picture for `use`, and names the format in whatever goes wrong. The content decides it, not the file's name. */
export async function withPicture<T>(file: Buffer, use: (picture: Picture) => Promise<T>): Promise<T> {
  const bytes = unzipped(file, PICTURE_LIMIT_MB);
  const format = FORMATS.find(({ matches }) => matches(bytes));
  if (!format)
    throw new InputError(`not a picture in one of the formats ${FORMATS.map(({ name }) => name).join(", ")}`);
  try {
    return await use(await format.read(bytes));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = (error as Error).message.split("\n")[0].trim();
    if (cause.startsWith("timeout")) throw new InputError(`the ${format.name} picture takes too long to draw`);
    throw new InputError(`the ${format.name} picture is damaged or cut short (${cause})`);
  }
}
