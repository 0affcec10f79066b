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

/** Upright pages, or with 0 planes a level for each pixel. */
interface Source {
  readonly bytes: ArrayLike<number>;
  readonly planes: number;
  readonly map: LevelMap;
}

/** For each quarter turn: bit 0 swaps the axes, bit 1 flips x and bit 2 flips y. */
export const TURN_FLAGS = [0, 3, 6, 5];

/** The frame that an upright picture fills. */
export const turned = (width: number, height: number, planes: number, turns: number): Geometry =>
  turns & 1 ? { width: height, height: width, planes, turns } : { width, height, planes, turns };

/** Draws the source, from its row `top` on, into pages that lie in one piece. */
export const render = (kernel: Kernel, source: Source, top: number, shape: Geometry, pages: Uint8Array): void => {
  const bytes = source.bytes as Uint8Array;
  const width = shape.turns & 1 ? shape.height : shape.width;
  const height = shape.turns & 1 ? shape.width : shape.height;
  const sizeOf = (rows: number): number => width * (source.planes ? source.planes * pageCount(rows) : rows);
  const end = sizeOf(top + height);
  const draw = kernel.entry(pack, "int,int,int");
  const buffer = new Uint8ClampedArray(kernel.memory, STATE + TEXT, TEXT_BYTES);
  const inOnePiece = (typeof bytes == "string" || bytes instanceof Uint8Array) && E.getAddressOf(bytes, true);
  const target = [shape.width, shape.height, shape.planes, TURN_FLAGS[shape.turns], 0, 0];
  new Int32Array(kernel.memory, STATE + PACK_JOB).set(target.concat(width, height, source.planes, source.map, 0, 0));
  for (let at = sizeOf(top), length; at < end; at += length) {
    length = inOnePiece ? end - at : Math.min(end - at, TEXT_BYTES);
    if (!inOnePiece) buffer.set(bytes.subarray ? bytes.subarray(at, at + length) : bytes.slice(at, at + length));
    draw(inOnePiece ? inOnePiece + at : E.getAddressOf(buffer, true), length, E.getAddressOf(pages, true));
  }
};

export const packLevels = (
  kernel: Kernel,
  planes: number,
  width: number,
  height: number,
  levels: ArrayLike<number>,
): Uint8Array => {
  const data = new Uint8Array(width * pageCount(height) * planes);
  for (let top = 0; top < height && width; top += 8) {
    const page = flatBytes(width * planes, true)!;
    const shape = turned(width, Math.min(height - top, 8), planes, 0);
    render(
      kernel,
      { bytes: levels, planes: 0, map: planes < 2 ? LevelMap.AnyToFull : LevelMap.Same },
      top,
      shape,
      page,
    );
    data.set(page, (top / 8) * width * planes);
  }
  return data;
};

export const adaptImage = (kernel: Kernel, geometry: Geometry, image: Image): Adapted => {
  const planes = image.levels / 2;
  const map = planes < 2 ? LevelMap.AnyToFull : geometry.planes < 2 ? LevelMap.DarkToFull : LevelMap.Same;
  const data = { bytes: imageBytes(image, image.data, planes), planes, map };
  const mask = image.mask && imageBytes(image, image.mask, 1);
  const adaptRows = (top: number, height: number): Uint8Array | undefined => {
    const shapeWith = (count: number): Geometry => turned(image.width, height, count, geometry.turns);
    const shape = shapeWith(geometry.planes);
    const planeBytes = shape.width * pageCount(shape.height);
    const maskAt = IMAGE_HEADER + planeBytes * shape.planes;
    const adapted = flatBytes(maskAt + (mask ? planeBytes : 0), height <= 8);
    if (!adapted) return;
    const pixels = adapted.subarray(IMAGE_HEADER);
    new Uint16Array(adapted.buffer, 0, IMAGE_HEADER / 2).set([image.width, height, +!!mask]);
    render(kernel, data, top, shape, pixels);
    if (mask) {
      render(kernel, { bytes: mask, planes: 1, map: LevelMap.BlankOutside }, top, shape, pixels);
      render(kernel, { bytes: mask, planes: 1, map: LevelMap.AnyToFull }, top, shapeWith(1), adapted.subarray(maskAt));
    }
    return adapted;
  };
  const whole = adaptRows(0, image.height);
  const bands: Uint8Array[] = [];
  for (let top = 0; top < image.height && !whole; top += 8)
    bands.push(adaptRows(top, Math.min(image.height - top, 8))!);
  return whole || { bands };
};
