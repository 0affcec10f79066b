/** Espruino's own Graphics on the frame. */
import { DOUBLES, type Kernel } from "../hal/kernel.espruino";
import * as blitter from "../kernels/blitter.s";
import { pageCount } from "./pages";
import type { Geometry, GraphicCore } from "./types";

const createGraphics = (geometry: Geometry, frame: Uint8Array): Espruino.Context => {
  const height = pageCount(geometry.height) * 8;
  const context = Graphics.createArrayBuffer(geometry.width, height, 1, {
    vertical_byte: true,
    msb: false,
    buffer: frame,
  });
  // It insists on whole pages, but draws correctly once its record holds the true height.
  const size = (rows: number): string => String.fromCharCode(geometry.width, 0, rows, 0);
  // The Web IDE's minifier would turn a literal key into a name that Espruino cannot parse.
  const record = (String.fromCharCode(255) + "gfx") as "\xffgfx";
  if (height > geometry.height) context[record] = context[record].replace(size(height), size(geometry.height));
  return context.reset().setRotation(geometry.turns);
};

export const createContext = (core: GraphicCore, kernel: Kernel): Espruino.Context => {
  const context = createGraphics(core.geometry, core.surface.frame);
  const touch = kernel.entry(blitter.touch, DOUBLES);
  context.flip = (all) => {
    const changed = context.getModified(true);
    if (changed) touch(changed.x1, changed.y1, changed.x2 + 1, changed.y2 + 1);
    core.user!.flush(all);
  };
  return context;
};
