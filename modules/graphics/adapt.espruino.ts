/** Gives pictures the form that the blitter draws, without ever needing a large gap in the heap. */
import { flatBytes, type Kernel } from "../hal/kernel.espruino";
import { IMAGE_HEADER, pack, PACK_JOB, STATE, TEXT, TEXT_BYTES } from "../kernels/blitter.s";
import type { Image } from "../types/display";
import { imageBytes, pageCount } from "./images";
import type { Geometry } from "./types";

/** An image as images.s describes it. Where the heap has no gap for that, there is one for each eight rows. */
export type Adapted = Uint8Array | { readonly bands: Uint8Array[] };

/** Nibble n is the level to draw for level n, and F draws nothing. */
export const enum LevelMap {
  Same = 0x321f,
  AnyToFull = 0x333f,
  DarkToFull = 0x33ff,
  BlankOutside = 0xfff0,
}

/** As pack.s reads it. A source of 0 planes has a level for each pixel, and any other is upright pages. */
type Job = [width: number, height: number, turn: number, planes: number, sourcePlanes: number, map: LevelMap];

/** Draws `source`, from one offset to another, into `target` at an offset. The target must lie in one piece. */
export type Render = (job: Job, source: Uint8Array, from: number, to: number, target: Uint8Array, at: number) => void;

/** For each quarter turn: bit 0 swaps the axes, bit 1 flips x and bit 2 flips y. */
export const TURN_FLAGS = [0, 3, 6, 5];

/** A source that is scattered over the heap passes through the text buffer. */
const render = (
  memory: ArrayBuffer,
  kernel: Espruino.Native,
  job: Job,
  source: Uint8Array,
  from: number,
  to: number,
  target: Uint8Array,
  at: number,
): void => {
  new Int32Array(memory, STATE + PACK_JOB).set((job as number[]).concat(0, 0));
  const address = E.getAddressOf(source, true);
  if (address) return void kernel(address + from, to - from, E.getAddressOf(target, true) + at);
  for (const buffer = new Uint8Array(memory, STATE + TEXT, TEXT_BYTES); from < to; from += TEXT_BYTES) {
    const end = Math.min(from + TEXT_BYTES, to);
    buffer.set(source.subarray ? source.subarray(from, end) : source.slice(from, end));
    kernel(E.getAddressOf(buffer, true), end - from, E.getAddressOf(target, true) + at);
  }
};

export const createRenderer = (kernel: Kernel): Render =>
  render.bind(0, kernel.memory, kernel.entry(pack, "int,int,int"));

/** A string of bytes serves as it is. */
const asBytes = (values: ArrayLike<number>): Uint8Array => {
  if (typeof values == "string" || values instanceof Uint8Array) return values as Uint8Array;
  const bytes = new Uint8ClampedArray(values.length);
  bytes.set(values);
  return bytes as never;
};

export const packLevels = (
  draw: Render,
  planes: number,
  width: number,
  height: number,
  levels: ArrayLike<number>,
): Uint8Array => {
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

export const adaptImage = (draw: Render, geometry: Geometry, image: Image): Adapted => {
  const data = asBytes(imageBytes(image, image.data, image.levels / 2));
  const mask = image.mask ? asBytes(imageBytes(image, image.mask, 1)) : undefined;
  const whole = adaptRows(draw, geometry, image, data, mask, 0, image.height);
  if (whole) return whole;
  const bands: Uint8Array[] = [];
  for (let top = 0; top < image.height; top += 8)
    bands.push(adaptRows(draw, geometry, image, data, mask, top / 8, Math.min(image.height - top, 8))!);
  return { bands };
};
