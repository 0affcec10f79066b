/** A `blit` with options is one call of a kernel. What that refuses is checked here, and drawn piece by piece. */
import type { GraphicCore } from "../../extension";
import type { Cached } from "../../graphics/adapt.espruino";
import { adaptImage, modeOf } from "../../graphics/images";
import { cacheKey } from "../../graphics/pages";
import defer * as streaming from "../../graphics/streaming";
import type { GraphicDisplay, Image } from "../../types/display";
import type { BlitOptions, ImageMethods } from "../../types/lcm-canvas";
import { blit_part, JOB, JOB_OPTIONS } from "./canvas.s";
import { canvasKernel } from "./kernel.espruino";
import defer * as parts from "./parts";

type Native = Espruino.Native;
/** Hands the kernel the options, in the order of canvas.s. */
type Stage = (options: ArrayLike<unknown>) => void;
type BlitPart = (image: Image, x: number, y: number, how: BlitOptions) => void;

/** In the order of image-layout.s. */
const MODE_NAMES = ["copy", "over", "xor"];
const OPTIONS = 7;

/** For an image's first use, for one that is streamed or in bands, and for bad arguments. */
const blitSlowly = (
  core: GraphicCore,
  kernel: Native,
  stage: Stage,
  image: Image,
  x: number,
  y: number,
  how: BlitOptions,
): void => {
  const key = cacheKey(core.geometry);
  const kept = (image && image.format && (image as Cached)[key]) || adaptImage(core, image);
  const mode = modeOf(how.mode);
  const part = parts.partOf(image, x, y, how, [0, 0, core.user.width, core.user.height]);
  if (!part) return;
  const columns = part.columns;
  const rows = part.rows;
  const piece = kept
    ? { form: kept, left: 0, top: 0 }
    : streaming.readPiece(
        core,
        image,
        columns.first,
        rows.first,
        columns.first + columns.count,
        rows.first + rows.count,
      );
  ((piece.form as { bands: Uint8Array[] }).bands || [piece.form]).forEach((band, index) => {
    const top = rows.first - piece.top - 8 * index;
    stage([columns.first - piece.left, top, columns.count, rows.count, columns.flip, rows.flip, part.scale]);
    kernel(columns.at, rows.at, E.getAddressOf(band, true), mode);
  });
};

/** It has a small scope and few tokens, like the display's own methods. */
const withOptions =
  (
    kernel: Native,
    stage: Stage,
    addressOf: typeof E.getAddressOf,
    key: string,
    plainBlit: GraphicDisplay["blit"],
    otherwise: BlitPart,
  ): ImageMethods["blit"] =>
  (image, x, y, how) =>
    how && typeof how == "object"
      ? kernel(
          x,
          y,
          addressOf(image && image.format && (image as Cached)[key], true),
          how.mode && MODE_NAMES.indexOf(how.mode),
          stage([how.x, how.y, how.width, how.height, how.flipX, how.flipY, how.scale]),
        ) && otherwise(image, x, y, how)
      : plainBlit(image, x, y, how);

export const blitMethod = (core: GraphicCore, plainBlit: GraphicDisplay["blit"]): ImageMethods["blit"] => {
  const kernel = canvasKernel(core);
  const entry = kernel.entry(blit_part, "double,double,int,int");
  const staged = new Float64Array(kernel.memory, JOB + JOB_OPTIONS, OPTIONS);
  const stage = staged.set.bind(staged) as Stage;
  return withOptions(
    entry,
    stage,
    E.getAddressOf,
    cacheKey(core.geometry),
    plainBlit,
    blitSlowly.bind(0, core, entry, stage),
  );
};
