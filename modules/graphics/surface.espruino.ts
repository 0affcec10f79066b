/** Drawing and flushing through the blitter kernel. */
import { FONT_COLUMNS } from "../baked";
import { fail } from "../hal/errors";
import { retryNearer } from "../hal/far.espruino";
import { DOUBLES, type Kernel, loadKernel, takePinned } from "../hal/kernel.espruino";
import * as blitter from "../kernels/blitter.s";
import type { Image } from "../types/display";
import {
  type Adapted,
  adaptImage,
  createRenderer,
  LevelMap,
  packLevels,
  type Render,
  TURN_FLAGS,
} from "./adapt.espruino";
import { createGraphics } from "./context.espruino";
import { BAD_MODE, cacheKey, checkImage, pageCount, TOO_FAR } from "./images";
import { createSending } from "./sending.espruino";
import type { Drawing, Geometry, GraphicCore, Surface } from "./types";

export interface KernelSurface extends Surface {
  /** Loads a kernel that starts with kernels/extra.s, from base64. It draws on this surface until the display is closed. */
  link(code: string, size: number): Kernel;
  /** The display's `drawText` before any extra replaced it. */
  readonly ownText: Drawing["drawText"];
}

type Native = Espruino.Native;
type Five = (a: number, b: number, c: number, d: number, level?: number) => void;
type Cached = Image & Record<string, Adapted>;

/** In the order of images.s. */
const MODE_NAMES = ["copy", "over", "xor"];
const FONT_WIDTH = 955;
/** The most that the font takes in any rotation. */
const FONT_BYTES = 960;

// Once there is a kernel, these are views on its copies.
let code = atob(blitter.CODE);
let font = atob(FONT_COLUMNS);

// The hot methods have scopes of their own, as Espruino searches a scope name by name, and few tokens, as it reads them at
// each call. A store that rides as a surplus argument costs less than a statement. Where a kernel refuses, `otherwise` takes over.

const withLevel =
  (kernel: Native, fifth: Float64Array, otherwise: Five): Five =>
  (a, b, c, d, level) =>
    kernel(a, b, c, d, (fifth[0] = level!)) && otherwise(a, b, c, d);

/** The `$` marks the end of the text. */
const textMethod =
  (kernel: Native, load: (text: string) => void, rest: (text: unknown) => void): Drawing["drawText"] =>
  (x, y, text, level, background) =>
    kernel(x, y, level, background, load(text + "$")) && rest(text);

/** Espruino throws on a computed member of a number, so `format` is tested first. */
const blitMethod =
  (kernel: Native, addressOf: typeof E.getAddressOf, key: string, otherwise: Drawing["blit"]): Drawing["blit"] =>
  (image, x, y, mode) =>
    kernel(x, y, addressOf(image && image.format && (image as Cached)[key], true), mode && MODE_NAMES.indexOf(mode)) &&
    otherwise(image, x, y, mode);

const refuseLine: Five = (x0, y0, x1, y1) => [x0, y0, x1, y1].some(isNaN) || fail(TOO_FAR);

/** Goes on with a text that is longer than the kernel's buffer. */
const drawRest = (kernel: Kernel, load: (text: string) => void, given: unknown): void => {
  const text = given + "$";
  const more = kernel.entry(blitter.more_text, "");
  for (let at = new Int32Array(kernel.memory, blitter.STATE + blitter.TEXT_USED)[0], used = 1; used; at += used) {
    load(text.substr(at, blitter.TEXT_BYTES));
    used = more();
  }
};

const createContext = (core: GraphicCore, kernel: Kernel): Espruino.Context => {
  const context = createGraphics(core.geometry, core.surface.frame);
  const touch = kernel.entry(blitter.touch, DOUBLES);
  context.flip = (all) => {
    const changed = context.getModified(true);
    if (changed) touch(changed.x1, changed.y1, changed.x2 + 1, changed.y2 + 1);
    core.user!.flush(all);
  };
  return context;
};

/** Once the display is closed the blitter may move, so the extra's kernel must forget its address. */
const unlink = (memory: ArrayBuffer, unpin: () => void, close: () => void): void => {
  close();
  new Int32Array(memory, 0, 1)[0] = 0;
  unpin();
};

const link = (core: GraphicCore, own: Kernel, extraCode: string, size: number): Kernel => {
  const kernel = loadKernel(atob(extraCode), size);
  new Int32Array(kernel.memory, 0, 1)[0] = E.getAddressOf(own.memory, true) + blitter.STATE;
  core.hook("close", unlink.bind(0, kernel.memory, takePinned()));
  return kernel;
};

/** The kernel, with a frame of `size` bytes and the built-in font. */
const loadBlitter = (core: GraphicCore, size: number): Kernel => {
  const geometry = core.geometry;
  const turns = geometry.turns;
  const fontAt = blitter.STATE + blitter.FRAME + size;
  const kernel = loadKernel(code, fontAt + FONT_BYTES);
  const glass = turns & 1 ? [geometry.height, geometry.width] : [geometry.width, geometry.height];
  const storage = E.toFlatString(kernel.memory)!;
  const blockBytes = E.getAddressOf(storage, true) - E.getAddressOf(storage, false);
  const ownFont = new Uint8Array(kernel.memory, fontAt, FONT_WIDTH);
  const picture = [geometry.width, geometry.height, geometry.planes, TURN_FLAGS[turns], 0, 0];
  new Int32Array(kernel.memory, blitter.STATE).set(picture.concat(0, 0, glass, blockBytes, size));
  createRenderer(kernel)([FONT_WIDTH, 8, TURN_FLAGS[turns], 1, 1, LevelMap.AnyToFull], font, 0, FONT_WIDTH, ownFont, 0);
  code = new Uint8Array(kernel.memory, 0, blitter.STATE);
  if (!turns) font = ownFont;
  return kernel;
};

const adapt = (render: Render, geometry: Geometry, image: Image): Adapted =>
  ((checkImage(image) as Cached)[cacheKey(geometry)] = adaptImage(render, geometry, image));

/** For an image's first use, for one in bands, and for bad arguments. */
const blitSlowly = (core: GraphicCore, kernel: Native, image: Image, x: number, y: number, mode?: string): void => {
  const adapted = (image && image.format && (image as Cached)[cacheKey(core.geometry)]) || core.surface.adapt(image);
  const number = mode ? MODE_NAMES.indexOf(mode) : 0;
  if (number < 0) fail(BAD_MODE);
  ((adapted as { bands: Uint8Array[] }).bands || [adapted]).forEach((band, index) =>
    kernel(x, index ? Math.floor(y) + 8 * index : y, E.getAddressOf(band, true), number),
  );
};

/** It makes no lasting closure, for which Espruino would keep all its variables. */
export const createSurface = (core: GraphicCore): KernelSurface => {
  const geometry = core.geometry;
  const size = geometry.width * pageCount(geometry.height) * geometry.planes;
  const kernel = loadBlitter(core, size);
  const entry = (offset: number): Native => kernel.entry(offset, DOUBLES);
  const frame = new Uint8Array(kernel.memory, blitter.STATE + blitter.FRAME, size);
  const fifth = new Float64Array(kernel.memory, blitter.STATE + blitter.FIFTH, 1);
  const load = frame.set.bind(new Uint8Array(kernel.memory, blitter.STATE + blitter.TEXT, blitter.TEXT_BYTES)) as never;
  const fill = entry(blitter.fill);
  const blit = kernel.entry(blitter.blit, "double,double,int,int");
  const render = createRenderer(kernel);
  const sending = createSending(core, kernel);
  const drawing: Drawing = {
    drawText: textMethod(entry(blitter.text), load, drawRest.bind(0, kernel, load)),
    setPixel: entry(blitter.set_pixel),
    fillRect: withLevel(fill, fifth, retryNearer.bind(0, fill)),
    drawLine: withLevel(entry(blitter.line), fifth, refuseLine),
    blit: blitMethod(blit, E.getAddressOf, cacheKey(geometry), blitSlowly.bind(0, core, blit)),
    flush: sending.flush,
    clear: entry(blitter.clear),
    getPixel: entry(blitter.get_pixel),
  };
  return {
    frame,
    adapt: adapt.bind(0, render, geometry),
    send: sending.send,
    restore: sending.restore,
    link: link.bind(0, core, kernel),
    packLevels: packLevels.bind(0, render, geometry.planes),
    createContext: createContext.bind(0, core, kernel),
    drawing,
    ownText: drawing.drawText,
  };
};

/** The kernels draw any number of planes. */
export const createGraySurface = createSurface;
