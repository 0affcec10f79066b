/** Gives pictures the form that the blitter draws, without ever needing a large gap in the heap. */
import { flatBytes, type Kernel } from "../hal/kernel.espruino";
import { IMAGE_HEADER } from "../kernels/blitter.s";
import type { BlitMode, Image } from "../types/display";
import defer * as banding from "./bands.espruino";
import { adaptImage, hasMask, imageBytes, modeOf } from "./images";
import { cacheKey, pageCount } from "./pages";
import { createRenderer, LevelMap, type Render, TURN_FLAGS } from "./render.espruino";
import defer * as streaming from "./streaming";
import type { Form, FormSettings, Geometry, GraphicCore } from "./types";

/** An image as image-layout.s describes it. Where the heap has no gap for that, there is one for each eight rows. */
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

/** `height` rows of an image, from a page on. With `insist` it defragments the heap rather than give nothing. */
const adaptRows = (
  draw: Render,
  geometry: Geometry,
  image: Image,
  data: Uint8Array,
  mask: Uint8Array | undefined,
  page: number,
  height: number,
  insist: boolean,
): Uint8Array | undefined => {
  const width = image.width;
  const own = image.levels / 2;
  const planes = geometry.planes;
  const turn = TURN_FLAGS[geometry.turns];
  const from = page * width;
  const to = from + pageCount(height) * width;
  const planeBytes = turn & 1 ? height * pageCount(width) : to - from;
  const maskAt = IMAGE_HEADER + planeBytes * planes;
  const adapted = flatBytes(mask ? maskAt + planeBytes : maskAt, insist);
  if (!adapted) return;
  const turned = own < 2 ? LevelMap.AnyToFull : planes < 2 ? LevelMap.DarkToFull : LevelMap.Same;
  const map = !turn && own == planes ? LevelMap.Copy : turned;
  adapted.set([width, width >> 8, height, height >> 8, mask ? 1 : 0]);
  draw([width, height, turn, planes, own, map], data, from * own, to * own, adapted, IMAGE_HEADER);
  if (mask) {
    draw([width, height, turn, planes, 1, LevelMap.BlankOutside], mask, from, to, adapted, IMAGE_HEADER);
    draw([width, height, turn, 1, 1, turn ? LevelMap.AnyToFull : LevelMap.Copy], mask, from, to, adapted, maskAt);
  }
  return adapted;
};

export const arrangeImage = (kernel: Kernel, image: Image, geometry: Geometry, settings: FormSettings): Adapted => {
  const draw = createRenderer(kernel);
  const data = asBytes(imageBytes(image, false));
  const mask = hasMask(image) ? asBytes(imageBytes(image, true)) : undefined;
  const whole = adaptRows(draw, geometry, image, data, mask, 0, image.height, settings.inOnePiece || image.height <= 8);
  if (whole) return whole;
  const bands: Uint8Array[] = [];
  for (let top = 0; top < image.height; top += 8)
    bands.push(adaptRows(draw, geometry, image, data, mask, top / 8, Math.min(image.height - top, 8), true)!);
  return { bands };
};

const drawForm = (kernel: Espruino.Native, mode: number, form: Form, x: number, y: number): void => {
  const bands = (form as { bands?: Uint8Array[] }).bands;
  if (bands) bands.forEach((band, index) => kernel(x, Math.floor(y) + 8 * index, E.getAddressOf(band, true), mode));
  else kernel(x, y, E.getAddressOf(form, true), mode);
};

/** For an image's first use, for one that is streamed or in bands, and for bad arguments. */
export const blitSlowly = (
  core: GraphicCore,
  kernel: Espruino.Native,
  image: Image,
  x: number,
  y: number,
  mode?: BlitMode,
): void => {
  const adapted = (image && image.format && (image as Cached)[cacheKey(core.geometry)]) || adaptImage(core, image);
  const number = modeOf(mode);
  if (adapted) return drawForm(kernel, number, adapted, x, y);
  // The bundle of a program that shows no sign of a picture lacks this shortcut.
  if (typeof banding.drawBands == "function" && banding.drawBands(core, kernel, image, x, y, number)) return;
  streaming.drawInSight(core, image, x, y, [0, 0, core.user.width, core.user.height], (piece, left, top) =>
    drawForm(kernel, number, piece.form, left + piece.left, top + piece.top),
  );
};
