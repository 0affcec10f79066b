/**
 * Streams an image that is laid out like the frame through one small buffer. This allocates no flat string, for which
 * the firmware would search longer with each frame of an animation.
 */
import { BAND, BAND_BYTES, CODE, decode_band, SIZE } from "../kernels/base64.s";
import { IMAGE_HEADER } from "../kernels/blitter.s";
import type { Image } from "../types/display";
import { pageCount } from "./pages";
import type { KernelSurface } from "./surface.espruino";
import type { GraphicCore } from "./types";

interface Decoder {
  readonly decode: Espruino.Native;
  readonly header: Uint16Array;
}

const createDecoder = (core: GraphicCore): Decoder => {
  const kernel = (core.surface as KernelSurface).link(CODE, SIZE);
  return {
    decode: kernel.entry(decode_band, "int,int,int"),
    header: new Uint16Array(kernel.memory, BAND, IMAGE_HEADER / 2),
  };
};

/** Gives false for an image that needs converting, or whose base64 does not lie in one piece. `blit` is the kernel's. */
export const drawBands = (
  core: GraphicCore & { decoder?: Decoder },
  blit: Espruino.Native,
  image: Image,
  x: number,
  y: number,
  mode: number,
): boolean => {
  const text = image.data;
  const pageBytes = image.width * core.geometry.planes;
  const fits = !core.geometry.turns && image.levels == core.user.levels && !image.mask && pageBytes <= BAND_BYTES;
  if (!fits || typeof text != "string" || !E.getAddressOf(text, true)) return false;
  if (text.length != Math.ceil((pageBytes * pageCount(image.height)) / 3) * 4) return false;
  // Arithmetic on the RP2040 would turn a NaN into an infinity, so this compares first.
  if (!(y > -image.height && y < core.user.height)) return true;

  const decoder = (core.decoder = core.decoder || createDecoder(core));
  const top = Math.floor(y);
  const end = Math.min(image.height, core.user.height - top);
  for (let row = top < 0 ? -top & ~7 : 0, rows; row < end; row += rows) {
    const offset = (row >> 3) * pageBytes;
    rows = Math.min(((BAND_BYTES / pageBytes) | 0) * 8, end - row);
    decoder.decode(E.getAddressOf(text, true) + ((offset / 3) | 0) * 4, offset % 3, ((rows + 7) >> 3) * pageBytes);
    decoder.header.set([image.width, rows, 0]);
    blit(x, top + row, E.getAddressOf(decoder.header, true), mode);
  }
  return true;
};
