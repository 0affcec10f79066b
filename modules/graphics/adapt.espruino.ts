/** Gives pictures the form that the blitter draws, without ever needing a large gap in the heap. */
import { fail } from "../hal/errors";
import { flatBytes, type Kernel } from "../hal/kernel.espruino";
import { IMAGE_HEADER } from "../kernels/blitter.s";
import type { Image } from "../types/display";
import { BAD_MODE, checkImage, imageBytes, MODES } from "./images";
import { cacheKey, pageCount } from "./pages";
import { createRenderer, LevelMap, type Render, TURN_FLAGS } from "./render.espruino";
import type { Geometry, GraphicCore } from "./types";

/** An image as images.s describes it. Where the heap has no gap for that, there is one for each eight rows. */
export type Adapted = Uint8Array | { readonly bands: Uint8Array[] };

/** An image keeps its adapted forms. */
export type Cached = Image & Record<string, Adapted>;

/** A string of bytes serves as it is. */
const asBytes = (values: ArrayLike<number>): Uint8Array => {
  if (typeof values == "string" || values instanceof Uint8Array) return values as Uint8Array;
  const bytes = new Uint8ClampedArray(values.length);
  bytes.set(values);
  return bytes as never;
};

export const packLevels = (
  kernel: Kernel,
  planes: number,
  width: number,
  height: number,
  levels: ArrayLike<number>,
): Uint8Array => {
  const draw = createRenderer(kernel);
  const source = asBytes(levels);
  const map = planes < 2 ? LevelMap.AnyToFull : LevelMap.Same;
  const data = new Uint8Array(width * pageCount(height) * planes);
  if (E.getAddressOf(data, true)) {
    draw([width, height, 0, planes, 0, map], source, 0, width * height, data, 0);
    return data;
  }
  for (let top = 0; top < height && width; top += 8) {
    const rows = Math.min(height - top, 8);
    const page = flatBytes(width * planes, true)!;
    draw([width, rows, 0, planes, 0, map], source, width * top, width * (top + rows), page, 0);
    data.set(page, (top / 8) * width * planes);
  }
  return data;
};

/** `height` rows of an image, from a page on. Up to eight rows always succeed. */
const adaptRows = (
  draw: Render,
  geometry: Geometry,
  image: Image,
  data: Uint8Array,
  mask: Uint8Array | undefined,
  page: number,
  height: number,
): Uint8Array | undefined => {
  const width = image.width;
  const own = image.levels / 2;
  const planes = geometry.planes;
  const turn = TURN_FLAGS[geometry.turns];
  const from = page * width;
  const to = from + pageCount(height) * width;
  const planeBytes = turn & 1 ? height * pageCount(width) : to - from;
  const maskAt = IMAGE_HEADER + planeBytes * planes;
  const adapted = flatBytes(mask ? maskAt + planeBytes : maskAt, height <= 8);
  if (!adapted) return;
  const map = own < 2 ? LevelMap.AnyToFull : planes < 2 ? LevelMap.DarkToFull : LevelMap.Same;
  adapted.set([width, width >> 8, height, height >> 8, mask ? 1 : 0]);
  draw([width, height, turn, planes, own, map], data, from * own, to * own, adapted, IMAGE_HEADER);
  if (mask) {
    draw([width, height, turn, planes, 1, LevelMap.BlankOutside], mask, from, to, adapted, IMAGE_HEADER);
    draw([width, height, turn, 1, 1, LevelMap.AnyToFull], mask, from, to, adapted, maskAt);
  }
  return adapted;
};

const arrangeImage = (draw: Render, geometry: Geometry, image: Image): Adapted => {
  const data = asBytes(imageBytes(image, image.data, image.levels / 2));
  const mask = image.mask ? asBytes(imageBytes(image, image.mask, 1)) : undefined;
  const whole = adaptRows(draw, geometry, image, data, mask, 0, image.height);
  if (whole) return whole;
  const bands: Uint8Array[] = [];
  for (let top = 0; top < image.height; top += 8)
    bands.push(adaptRows(draw, geometry, image, data, mask, top / 8, Math.min(image.height - top, 8))!);
  return { bands };
};

export const adaptImage = (kernel: Kernel, geometry: Geometry, image: Image): Adapted =>
  ((checkImage(image) as Cached)[cacheKey(geometry)] = arrangeImage(createRenderer(kernel), geometry, image));

/** For an image's first use, for one in bands, and for bad arguments. */
export const blitSlowly = (
  core: GraphicCore,
  kernel: Espruino.Native,
  image: Image,
  x: number,
  y: number,
  mode?: string,
): void => {
  const adapted = (image && image.format && (image as Cached)[cacheKey(core.geometry)]) || core.surface.adapt(image);
  const number = mode ? MODES[mode] : 0;
  if (!(number >= 0)) fail(BAD_MODE);
  ((adapted as { bands: Uint8Array[] }).bands || [adapted]).forEach((band, index) =>
    kernel(x, index ? Math.floor(y) + 8 * index : y, E.getAddressOf(band, true), number),
  );
};
