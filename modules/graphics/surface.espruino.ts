/** Loads the blitter kernel, and sets up drawing and flushing through it. @startup */
import { DOUBLES, type Kernel, loadKernel } from "../hal/kernel.espruino";
import * as blitter from "../kernels/blitter.s";
import { fontColumns, stored } from "./blitter-data.espruino";
import { blitMethod, fillMethod, lineMethod, rareMethods } from "./drawing.espruino";
import { createLettering, type Lettering } from "./lettering.espruino";
import { cacheKey, pageCount } from "./pages";
import { createRenderer, LevelMap, TURN_FLAGS } from "./render.espruino";
import { createSending } from "./sending.espruino";
import type { Drawing, GraphicCore, Surface } from "./types";

export interface KernelSurface extends Surface {
  /** Loads a kernel that starts with kernels/extra.s, from base64. It draws on this surface until the display is closed. */
  link(code: string, size: number): Kernel;
  /** The built-in font's glyphs of ASCII and Latin-1, upright. */
  fontColumns(): Uint8Array;
  readonly fillDrawStage: Lettering["fillDrawStage"];
}

type Native = Espruino.Native;

const FONT_WIDTH = 955;
/** The most that the font takes in any rotation. */
const FONT_BYTES = 960;

/** Every Cortex-M has its flash below its RAM. */
const RAM_START = 0x20000000;

/** What lies scattered over the heap has no address. */
const isInFlash = (data: unknown): boolean => (E.getAddressOf(data, true) || RAM_START) < RAM_START;

/** The kernel, with a frame of `size` bytes and the built-in font. */
const loadBlitter = (core: GraphicCore, size: number): Kernel => {
  const geometry = core.geometry;
  const turns = geometry.turns;
  const fontAt = blitter.STATE + blitter.FRAME + size;
  const code = stored.machineCode;
  const kernel = loadKernel(typeof code == "string" ? atob(code) : code, fontAt + FONT_BYTES);
  const glass = turns & 1 ? [geometry.height, geometry.width] : [geometry.width, geometry.height];
  const storage = E.toFlatString(kernel.memory)!;
  const blockBytes = E.getAddressOf(storage, true) - E.getAddressOf(storage, false);
  const ownFont = new Uint8Array(kernel.memory, fontAt, FONT_WIDTH);
  const picture = [geometry.width, geometry.height, geometry.planes, TURN_FLAGS[turns], 0, 0];
  new Int32Array(kernel.memory, blitter.STATE).set(picture.concat(0, 0, glass, blockBytes, size));
  const map = turns ? LevelMap.AnyToFull : LevelMap.Copy;
  createRenderer(kernel)([FONT_WIDTH, 8, TURN_FLAGS[turns], 1, 1, map], fontColumns(), 0, FONT_WIDTH, ownFont, 0);
  // A canvas has no bus, and may be dropped long before its display.
  if (core.bus && !isInFlash(code)) {
    stored.machineCode = new Uint8Array(kernel.memory, 0, blitter.STATE);
    if (!turns) stored.glyphColumns = ownFont;
  }
  return kernel;
};

/** It makes no closure that stays, for which Espruino would keep all its variables. */
export const createSurface = (core: GraphicCore): KernelSurface => {
  const geometry = core.geometry;
  const size = geometry.width * pageCount(geometry.height) * geometry.planes;
  const kernel = loadBlitter(core, size);
  const entry = (offset: number): Native => kernel.entry(offset, DOUBLES);
  const frame = new Uint8Array(kernel.memory, blitter.STATE + blitter.FRAME, size);
  const fifth = new Float64Array(kernel.memory, blitter.STATE + blitter.FIFTH, 1);
  const load = frame.set.bind(new Uint8Array(kernel.memory, blitter.STATE + blitter.TEXT, blitter.TEXT_BYTES)) as never;
  const sending = core.bus ? createSending(core, kernel) : ({} as ReturnType<typeof createSending>);
  const lettering = createLettering(entry(blitter.text), load, kernel, core);
  const drawing: Drawing = {
    drawText: lettering.drawText,
    setPixel: entry(blitter.set_pixel),
    fillRect: fillMethod(entry(blitter.fill), fifth),
    drawLine: lineMethod(entry(blitter.line), fifth),
    blit: blitMethod(kernel.entry(blitter.blit, "double,double,int,int"), E.getAddressOf, cacheKey(geometry), core),
    flush: sending.flush,
    clear: entry(blitter.clear),
    getPixel: entry(blitter.get_pixel),
  };
  const surface = {
    frame,
    send: sending.send,
    restore: sending.restore,
    drawing,
    fontColumns,
    fillDrawStage: lettering.fillDrawStage,
  };
  return Object.assign(surface, rareMethods(core, kernel));
};

/** The kernels draw any number of planes. */
export const createGraySurface = createSurface;

/** Without a bus, a surface sends nothing. */
export const createCanvasSurface = createSurface;
