/** From a picture file to the drive levels of one module's glass. */
import type { Module } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import { withPicture } from "./decode";
import { type ShadeOptions, toShades } from "./dither";
import type { Levels } from "./encode";
import { type FitOptions, frame } from "./framing";
import { graphicGlass } from "./glass";
import { ALPHA, FULL, MAX_MEGAPIXELS, type Picture, type Raster, type Size, RGBA } from "./raster";

export interface ImageOptions extends FitOptions, ShadeOptions {
  /** The module's own by default. */
  readonly levels?: 2 | 4;
  /** The display's `rotation`. It turns the box to fit; the image stays upright. */
  readonly rotation?: number;
  readonly invert?: boolean;
  /** `false` puts a transparent picture on white. */
  readonly mask?: boolean;
  /** Takes every frame of an animation, and not only the first. */
  readonly frames?: boolean;
}

export interface Converted {
  readonly frames: readonly Levels[];
  /** In milliseconds, for each of `frames`. */
  readonly delays: readonly number[];
  readonly notes: readonly string[];
}

/** Rec. 709, which sRGB shares. */
const LUMA = { red: 0.2126, green: 0.7152, blue: 0.0722 };
const LEAST_OPAQUE = 128;
const MAX_FRAMES = 1000;
const MAX_ANIMATION_MEGAPIXELS = 16;
/** Browsers show a frame that has no delay for this long, and files rely on that. */
const DEFAULT_DELAY_MS = 100;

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

function toLevels(picture: Raster, module: Module, options: ImageOptions): Levels {
  const { levels = graphicGlass(module).levels } = options;
  const { width, height } = picture;
  const grays = toGrays(picture, options);
  const opaque = Uint8Array.from(grays, (gray) => Number(!Number.isNaN(gray)));
  // A driven dot is dark, except on negative glass.
  const pixels = toShades(grays, width, levels, options).map(
    (shade, index) => opaque[index] && (module.negative ? shade : levels - 1 - shade),
  );
  return { width, height, levels, pixels, ...(opaque.includes(0) && { opaque }) };
}

function checkAnimation(picture: Picture, result: Size): void {
  const count = picture.delays.length;
  if (count > MAX_FRAMES) throw new InputError(`it has ${count} frames, above the limit of ${MAX_FRAMES}`);
  for (const [{ width, height }, limit] of [
    [picture, MAX_MEGAPIXELS],
    [result, MAX_ANIMATION_MEGAPIXELS],
  ] as const) {
    if (count * width * height > limit * 1e6)
      throw new InputError(`${count} frames of ${width}×${height} are above the limit of ${limit} megapixels`);
  }
}

export function convertFrames(bytes: Buffer, module: Module, options: ImageOptions = {}): Promise<Converted> {
  const glass = graphicGlass(module);
  const box = (options.rotation ?? 0) % 180 ? { width: glass.height, height: glass.width } : glass;
  return withPicture(bytes, async (picture) => {
    const framing = frame(picture, box, options);
    const drawAll = options.frames ? picture.drawAll : undefined;
    if (drawAll) checkAnimation(picture, framing.to);
    const rasters = drawAll ? await drawAll(framing) : [await picture.draw(framing)];
    const { delays, notes = [] } = picture;
    const skipped = delays.length > rasters.length ? [`has ${delays.length} frames; --frames converts them all`] : [];
    return {
      frames: rasters.map((raster) => toLevels(raster, module, options)),
      delays: rasters.map((_, index) => delays[index] || DEFAULT_DELAY_MS),
      notes: [...notes, ...skipped],
    };
  });
}

/** A still picture, or the first frame of an animation. */
export async function convertPicture(bytes: Buffer, module: Module, options: ImageOptions = {}): Promise<Levels> {
  return (await convertFrames(bytes, module, options)).frames[0];
}
