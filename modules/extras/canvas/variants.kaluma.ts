/** Makes the results of `blit` with options, and keeps the small ones with their image's form. */
import { type ContextSurface, FAR, type GraphicCore } from "../../extension";
import type { Adapted } from "../../graphics/adapt.kaluma";
import { adaptImage, modeOf } from "../../graphics/images";
import { cacheKey } from "../../graphics/pages";
import defer * as streaming from "../../graphics/streaming";
import { type CacheEntry, keep } from "../../hal/cache";
import type { GraphicDisplay, Image } from "../../types/display";
import type { BlitOptions } from "../../types/lcm-canvas";
import { type Part, partOf } from "./parts";
import { transformForm } from "./transform.kaluma";

interface Variants extends CacheEntry {
  byName: Record<string, Image | undefined>;
}

export type WithVariants = Adapted & { variants?: Variants };

/** A larger result is made at each call, and only where it is in sight. */
const MOST_KEPT_PIXELS = 4096;
/** A variant's objects take about this much beside its pixels. */
const VARIANT_BYTES = 300;
/** The variants of one image start afresh beyond this. */
const MOST_BYTES = 12288;
const EVERYWHERE = [-FAR, -FAR, FAR, FAR];

const noVariants = (): Variants => {
  const variants: Variants = { byName: {}, bytes: 0, drop: () => Object.assign(variants, { byName: {}, bytes: 0 }) };
  return variants;
};

/** The part's pixels as an image that has only its form. The source's form begins at `left` and `top`. */
const resultOf = (core: GraphicCore, form: Adapted, part: Part, left: number, top: number): Image => {
  const { columns, rows, scale } = part;
  const width = columns.count * scale;
  const height = rows.count * scale;
  const within = {
    columns: { first: columns.first - left, count: columns.count, flip: columns.flip, at: 0 },
    rows: { first: rows.first - top, count: rows.count, flip: rows.flip, at: 0 },
    scale,
  };
  return {
    width,
    height,
    [cacheKey(core.geometry)]: transformForm(core, form, within, width, height),
  } as unknown as Image;
};

const keepVariant = (core: GraphicCore, form: WithVariants, name: string, result: Image): Image => {
  const variants = form.variants || (form.variants = noVariants());
  const own = (result as unknown as Record<string, Adapted>)[cacheKey(core.geometry)];
  if (variants.bytes > MOST_BYTES) variants.drop();
  variants.byName[name] = result;
  // `blit` adds a bitmap that is as large as the pages.
  variants.bytes += VARIANT_BYTES + 2 * own.bytes.length;
  keep(variants);
  return result;
};

/** `name` stands for the options. */
export const blitAnew = (
  core: GraphicCore,
  plainBlit: GraphicDisplay["blit"],
  image: Image,
  x: number,
  y: number,
  how: BlitOptions,
  name: string,
): void => {
  const key = cacheKey(core.geometry);
  const form = ((image && (image as unknown as Record<string, Adapted>)[key]) || adaptImage(core, image)) as
    Adapted | undefined;
  modeOf(how.mode);
  const whole = partOf(image, 0, 0, how, EVERYWHERE);
  if (!whole) return;
  const pixels = whole.columns.count * whole.rows.count * whole.scale * whole.scale;
  if (form && pixels <= MOST_KEPT_PIXELS && !whole.columns.at && !whole.rows.at)
    return plainBlit(keepVariant(core, form, name, resultOf(core, form, whole, 0, 0)), x, y, how.mode);

  const part = partOf(image, x, y, how, (core.surface as ContextSurface).clip);
  if (!part) return;
  const { columns, rows } = part;
  const piece =
    !form &&
    streaming.readPiece(core, image, columns.first, rows.first, columns.first + columns.count, rows.first + rows.count);
  const result = piece
    ? resultOf(core, piece.form as Adapted, part, piece.left, piece.top)
    : resultOf(core, form!, part, 0, 0);
  plainBlit(result, columns.at, rows.at, how.mode);
};
