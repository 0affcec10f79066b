/** A frame in a flat string with the blitter's code, for a panel or for an image. */
import { flatString, type Kernel, loadKernel } from "../hal/kernel.espruino";
import { CODE, FRAME, IMAGE_SIZE, pack, STATE } from "../kernels/blitter.s";
import type { Image } from "../types/display";
import { imageBytes, pageCount } from "./images";
import type { Geometry } from "./types";

export interface Canvas extends Kernel {
  readonly frame: Uint8Array;
}

/** An image as the kernel's `blit` takes it. */
export interface Adapted {
  readonly pixels: string;
  readonly opaque?: string;
}

export const DOUBLES = "double,double,double,double";
/** For each quarter turn: bit 0 swaps the axes, bit 1 flips x and bit 2 flips y. */
const TURN_FLAGS = [0, 3, 6, 5];
/** For `pack`: nibble n is the level to draw for level n, and F draws nothing. */
const SAME_LEVELS = 0x321f;
const ANY_TO_FULL = 0x333f;
const DARK_TO_FULL = 0x33ff;
const BLANK_OUTSIDE = 0xf0;

/** Once a panel has a canvas, this is a view on the copy in that: see `keepCodeIn`. */
let code = atob(CODE);

/** Frees the module's own copy of the code. */
export const keepCodeIn = (canvas: Canvas): void => {
  code = new Uint8Array(canvas.memory, 0, STATE);
};

/** `spare` is the number of bytes after the frame. */
export const createCanvas = (geometry: Geometry, spare: number): Canvas => {
  const width = geometry.width;
  const height = geometry.height;
  const size = width * pageCount(height) * geometry.planes;
  const kernel = loadKernel(code, STATE + FRAME + size + spare + 1);
  new Int32Array(kernel.memory, STATE).set([
    width,
    height,
    geometry.planes,
    TURN_FLAGS[geometry.turns],
    size,
    0,
    0,
    width,
    height,
  ]);
  return Object.assign(kernel, { frame: new Uint8Array(kernel.memory, STATE + FRAME, size || 1) });
};

/** Draws upright pictures, each as [bytes, planes, level map], and gives the result with its size in front. */
const render = (
  width: number,
  height: number,
  planes: number,
  turns: number,
  layers: [ArrayLike<number>, number, number][],
): string => {
  const size = width * pageCount(height) * 2;
  const canvas = createCanvas(
    { width: turns & 1 ? height : width, height: turns & 1 ? width : height, planes, turns },
    layers[0][1] ? size : width * height,
  );
  const end = STATE + FRAME + (width * height && canvas.frame.length);
  new Uint16Array(canvas.memory, STATE + IMAGE_SIZE).set([width, height]);
  layers.forEach((layer) => {
    new Uint8ClampedArray(canvas.memory, end).set(layer[0]);
    canvas.entry(pack, DOUBLES)(width, height, layer[1], layer[2]);
  });
  return flatString(new Uint8Array(canvas.memory, STATE + IMAGE_SIZE, end - STATE - IMAGE_SIZE));
};

export const packLevels = (planes: number, width: number, height: number, levels: ArrayLike<number>): Uint8Array =>
  new Uint8Array(E.toArrayBuffer(render(width, height, planes, 0, [[levels, 0, SAME_LEVELS]])), FRAME - IMAGE_SIZE);

export const adaptImage = (image: Image, planes: number, turns: number): Adapted => {
  const ownPlanes = image.levels / 2;
  const data: [Uint8Array, number, number] = [
    imageBytes(image, image.data, ownPlanes),
    ownPlanes,
    ownPlanes < 2 ? ANY_TO_FULL : planes < 2 ? DARK_TO_FULL : SAME_LEVELS,
  ];
  const mask = image.mask && imageBytes(image, image.mask, 1);
  const draw = (layers: [Uint8Array, number, number][]): string =>
    render(image.width, image.height, planes, turns, layers);
  return mask
    ? { pixels: draw([data, [mask, 1, BLANK_OUTSIDE]]), opaque: draw([[mask, 1, ANY_TO_FULL]]) }
    : { pixels: draw([data]) };
};
