/** Drawing and flushing through the blitter kernel. */
import { FONT_COLUMNS } from "../baked";
import { planner } from "../bus/runs";
import { fail } from "../hal/errors";
import { flatString } from "../hal/kernel.espruino";
import * as blitter from "../kernels/blitter.s";
import type { Image } from "../types/display";
import {
  type Adapted,
  adaptImage,
  type Canvas,
  createCanvas,
  DOUBLES,
  keepCodeIn,
  packLevels,
} from "./canvas.espruino";
import { createGraphics } from "./context.espruino";
import { BAD_MODE, cacheKey, checkImage, FAR, MODES, pageCount, TOO_FAR } from "./images";
import { type Drawing, type GraphicCore, Mode, type Surface } from "./types";

export interface KernelSurface extends Surface {
  readonly canvas: Canvas;
}

const FONT_WIDTH = 955;
/** The most that the font takes in any rotation, with its size in front. */
const FONT_BYTES = 964;
const ERASE = 3;
let font = new Uint8Array(E.toArrayBuffer(atob(FONT_COLUMNS) as never));
type Native = Espruino.Native;
/** `blank` sends zeros in place of everything, and leaves the changes noted. */
type Send = (all?: boolean, blank?: boolean) => void;
type Five = (a: number, b: number, c: number, d: number, level?: number) => void;

// The hot methods have scopes of their own, as Espruino searches a scope name by name. Where a kernel gives up, `otherwise` takes over.

const withLevel =
  (fifth: Float64Array, kernel: Native, otherwise: Five): Five =>
  (a, b, c, d, level) => ((fifth[0] = level!), kernel(a, b, c, d) && otherwise(a, b, c, d, level));

const textMethod =
  (load: Uint8Array["set"], kernel: Native, otherwise: Drawing["drawText"]): Drawing["drawText"] =>
  (x, y, text, level, background) => (
    load((text + "$") as never),
    kernel(x, y, level, background) && otherwise(x, y, text, level, background)
  );

const blitMethod =
  (key: string, kernel: Native, addressOf: typeof E.getAddressOf, adapt: (image: Image) => Adapted): Drawing["blit"] =>
  (image, x, y, mode) => {
    const adapted: Adapted =
      (image && image.format && (image as unknown as Record<string, Adapted>)[key]) || adapt(image);
    let code = mode ? MODES[mode] : Mode.Copy;
    if (mode && typeof code != "number") fail(BAD_MODE);
    if (!code && adapted.opaque) {
      kernel(x, y, addressOf(adapted.opaque, true), ERASE);
      code = Mode.Xor;
    }
    kernel(x, y, addressOf(adapted.pixels, true), code);
  };

const flushMethod =
  (core: GraphicCore, bus: GraphicCore["bus"], kernel: Native, otherwise: Drawing["flush"]): Drawing["flush"] =>
  (all) =>
    core.direct && bus.held ? kernel(all) : otherwise(all);

const near = (value: number): number => Math.max(-1, Math.min(Math.floor(value), FAR / 2));

const fillFar = (fill: Native, x: number, y: number, width: number, height: number): void => {
  // On the RP2040 a sum with NaN is infinite.
  if ([x, y, width, height].some(isNaN)) return;
  fill(
    near(x),
    near(y),
    near(Math.floor(x) + Math.floor(width)) - near(x),
    near(Math.floor(y) + Math.floor(height)) - near(y),
  );
};

const refuseLine: Five = (x0, y0, x1, y1) => [x0, y0, x1, y1].some(isNaN) || fail(TOO_FAR);

const drawLongText = (
  canvas: Canvas,
  x: number,
  y: number,
  text: unknown,
  level?: number,
  background?: number,
): void => {
  const bytes = flatString("" + text);
  const draw = canvas.entry(blitter.long_text, DOUBLES);
  const bounds = new Int32Array(canvas.memory, blitter.STATE + blitter.FIFTH);
  bounds[1] = (bounds[0] = E.getAddressOf(bytes, true)) + bytes.length;
  draw(x, y, level, background);
};

const sendSpans = (core: GraphicCore, canvas: Canvas, all?: boolean, blank?: boolean): void => {
  const geometry = core.geometry;
  const source = blank ? new Uint8Array(canvas.frame.length) : canvas.frame;
  const spans = new Uint8Array(canvas.memory, blitter.STATE + blitter.SPANS);
  const plan = planner(core.bus, core.driver.addressing, geometry.width, geometry.planes);
  for (let page = 0; page < pageCount(geometry.height); page++) {
    const end = all ? geometry.width : spans[page + blitter.PAGES];
    if (end) plan(source, all ? 0 : spans[page], end, page, page + 1)();
    if (blank) continue;
    spans[page] = 255;
    spans[page + blitter.PAGES] = 0;
  }
};

const createContext = (core: GraphicCore, canvas: Canvas): Espruino.Context => {
  const context = createGraphics(core.geometry, canvas.frame);
  const touch = canvas.entry(blitter.touch, DOUBLES);
  context.flip = (all) => {
    const changed = context.getModified(true);
    if (changed) touch(changed.x1, changed.y1, changed.x2 + 1, changed.y2 + 1);
    core.user!.flush(all);
  };
  return context;
};

/** Gives the kernel its font and its bus. */
const setUp = (core: GraphicCore, canvas: Canvas): void => {
  const addressing = core.driver.addressing;
  const state = new Uint8Array(canvas.memory, blitter.STATE);
  const fontAt = blitter.FRAME + canvas.frame.length;
  const pins = core.bus.kernelPins && core.bus.kernelPins();
  state.fill(255, blitter.SPANS, blitter.SPANS + blitter.PAGES);
  state.set(
    adaptImage({ format: 1, width: FONT_WIDTH, height: 8, levels: 2, data: font }, 1, core.geometry.turns)
      .pixels as never,
    fontAt,
  );
  keepCodeIn(canvas);
  // Unturned, the kernel's copy is the font itself.
  if (!core.geometry.turns)
    font = new Uint8Array(canvas.memory, blitter.STATE + fontAt + blitter.FRAME - blitter.IMAGE_SIZE, FONT_WIDTH);
  if (!pins) return;
  if (addressing.firstChip) pins.splice(2, 2, pins[3], pins[2]);
  new Int32Array(canvas.memory, blitter.STATE + blitter.BUS).set(
    [addressing.pageCommand, addressing.chipWidth, addressing.firstColumn, addressing.announce].concat(pins),
  );
};

export const createSurface = (core: GraphicCore): KernelSurface => {
  const geometry = core.geometry;
  const bus = core.bus;
  const canvas = createCanvas(geometry, FONT_BYTES);
  const frame = canvas.frame;
  const fifth = new Float64Array(canvas.memory, blitter.STATE + blitter.FIFTH, 1);
  const entry = (offset: number): Native => canvas.entry(offset, DOUBLES);
  const key = cacheKey(geometry);
  const adapt = (image: Image): Adapted => {
    const adapted = adaptImage(checkImage(image), geometry.planes, geometry.turns);
    return ((image as unknown as Record<string, Adapted>)[key] = adapted);
  };
  const fill = entry(blitter.fill);

  const sendChanges: Send = bus.kernelPins ? canvas.entry(blitter.flush, "bool,bool") : sendSpans.bind(0, core, canvas);
  const sendFrame: Send = (all, blank) => bus.transact(() => sendChanges(all, blank));
  // The kernel selects the panel by itself.
  const flush = flushMethod(core, bus, (bus.kernelPins ? sendChanges : sendFrame) as Native, (all) =>
    (core.direct ? sendFrame : core.flush)(all),
  );
  setUp(core, canvas);
  delete (bus as { kernelPins?: unknown }).kernelPins;

  return {
    canvas,
    frame,
    adapt,
    send: sendFrame,
    restore: () => sendFrame(true, !core.flushed),
    packLevels: (width, height, levels) => packLevels(geometry.planes, width, height, levels),
    createContext: createContext.bind(0, core, canvas),
    drawing: {
      flush,
      drawText: textMethod(
        frame.set.bind(new Uint8Array(canvas.memory, blitter.STATE + blitter.TEXT, blitter.TEXT_BYTES)),
        entry(blitter.text),
        drawLongText.bind(0, canvas),
      ),
      fillRect: withLevel(fifth, fill, fillFar.bind(0, fill)),
      blit: blitMethod(key, canvas.entry(blitter.blit, "double,double,int,int"), E.getAddressOf, adapt),
      clear: entry(blitter.clear),
      setPixel: entry(blitter.set_pixel),
      getPixel: entry(blitter.get_pixel),
      drawLine: withLevel(fifth, entry(blitter.line), refuseLine),
    },
  };
};

/** The kernels draw any number of planes. */
export const createGraySurface = createSurface;
