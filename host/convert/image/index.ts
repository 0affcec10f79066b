/** From a picture file to the drive levels of one module's glass. */
import sharp from "sharp";
import type { Module } from "../../../modules/catalogue";
import { decodePicture } from "./decode";
import { type ShadeOptions, toShades } from "./dither";
import type { Levels } from "./encode";
import { type FitOptions, frame, type Framing } from "./framing";
import { graphicGlass } from "./glass";
import { ALPHA, FULL, type Raster, RGBA } from "./raster";

export interface ImageOptions extends FitOptions, ShadeOptions {
  /** The module's own by default. */
  readonly levels?: 2 | 4;
  /** The display's `rotation`. It turns the box to fit; the image stays upright. */
  readonly rotation?: number;
  readonly invert?: boolean;
  /** `false` puts a transparent picture on white. */
  readonly mask?: boolean;
}

/** Rec. 709, which sRGB shares. */
const LUMA = { red: 0.2126, green: 0.7152, blue: 0.0722 };
const LEAST_OPAQUE = 128;

async function resample({ width, height, data }: Raster, { from, to }: Framing): Promise<Raster> {
  const picture = sharp(data, { raw: { width, height, channels: RGBA }, limitInputPixels: false }).extract(from);
  // Whole multiples keep pixel art crisp. Mitchell's filter has next to no ringing for dithering to turn into specks.
  const kernel = to.width % from.width || to.height % from.height ? "mitchell" : "nearest";
  if (to.width !== from.width || to.height !== from.height)
    picture.resize(to.width, to.height, { fit: "fill", kernel });
  return { width: to.width, height: to.height, data: await picture.raw().toBuffer() };
}

/** NaN stands for a pixel that the mask hides. */
function toGrays({ width, height, data }: Raster, { mask = true, invert }: ImageOptions): Float64Array {
  return Float64Array.from({ length: width * height }, (_, pixel) => {
    const at = pixel * RGBA;
    const alpha = data[at + ALPHA];
    if (mask && alpha < LEAST_OPAQUE) return NaN;
    const own = data[at] * LUMA.red + data[at + 1] * LUMA.green + data[at + 2] * LUMA.blue;
    const gray = Math.round(mask ? own : FULL - ((FULL - own) * alpha) / FULL);
    return invert ? FULL - gray : gray;
  });
}

export async function convertPicture(bytes: Buffer, module: Module, options: ImageOptions = {}): Promise<Levels> {
  const glass = graphicGlass(module);
  const { levels = glass.levels, rotation = 0 } = options;
  const box = rotation % 180 ? { width: glass.height, height: glass.width } : glass;
  const original = await decodePicture(bytes);
  const picture = await resample(original, frame(original, box, options));
  const { width, height } = picture;

  const grays = toGrays(picture, options);
  const opaque = Uint8Array.from(grays, (gray) => Number(!Number.isNaN(gray)));
  // A driven dot is dark, except on negative glass.
  const pixels = toShades(grays, width, levels, options).map(
    (shade, index) => opaque[index] && (module.negative ? shade : levels - 1 - shade),
  );
  return { width, height, levels, pixels, ...(opaque.includes(0) && { opaque }) };
}
