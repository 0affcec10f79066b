import { pageCount } from "./images";
import type { Geometry } from "./types";

/** Espruino's own Graphics on the frame. `flip` is the caller's to add. */
export const createGraphics = (geometry: Geometry, frame: Uint8Array): Espruino.Context => {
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
