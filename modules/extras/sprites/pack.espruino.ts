/** A kernel packs the levels tile by tile, so that no part needs a gap in the heap. */
import type { GraphicCore, KernelSurface } from "../../extension";
import type { Kernel } from "../../hal/kernel.espruino";
import type { Image } from "../../types/display";
import { add_row, CODE, SIZE, TILE, TILE_DATA, TILE_MASK, TILE_ROW, TILE_WIDTH } from "./sprite.s";

const HOLE = -1;
const ASCII_CODES = 128;

/** For what the firmware cannot convert by itself, or the kernel cannot compare. */
const withHoles = (levels: ArrayLike<number>, transparent: unknown): Int8Array => {
  const numbers = new Int8Array(levels.length);
  for (let at = 0; at < levels.length; at++)
    numbers[at] = levels[at] === transparent ? HOLE : levels[at] >= 1 ? Math.min(levels[at], 3) : 0;
  return numbers;
};

export const packSprite = (
  core: GraphicCore & { spriteKernel?: Kernel },
  width: number,
  height: number,
  levels: ArrayLike<number>,
  transparent: number,
): Pick<Image, "data" | "mask"> => {
  if (typeof transparent != "number" || !(levels as number[]).fill)
    return packSprite(core, width, height, withHoles(levels, transparent), HOLE);
  const kernel = (core.spriteKernel = core.spriteKernel || (core.surface as KernelSurface).link(CODE, SIZE));
  const addRow = kernel.entry(add_row, "double,double,double");
  const row = new Float64Array(kernel.memory, TILE + TILE_ROW);
  const numbers = Array.isArray(levels) ? new Float64Array(levels) : (levels as Uint8Array);
  const planes = core.geometry.planes;
  const mask = new Uint8Array(width * ((height + 7) >> 3));
  const data = new Uint8Array(mask.length * planes);
  for (let top = 0; top < height; top += 8) {
    for (let left = 0; left < width; left += TILE_WIDTH) {
      const count = Math.min(width - left, TILE_WIDTH);
      const rows = Math.min(height - top, 8);
      for (let y = 0, at = top * width + left; y < rows; y++, at += width) {
        row.set(numbers.subarray(at, at + count));
        addRow(transparent, y, count);
      }
      const place = (top / 8) * width + left;
      mask.set(new Uint8Array(kernel.memory, TILE + TILE_MASK, count), place);
      data.set(new Uint8Array(kernel.memory, TILE + TILE_DATA, count * planes), place * planes);
    }
  }
  return { data, mask };
};

export const markLevels = (text: string, marks: string, levels: readonly number[]): ArrayLike<number> => {
  const table = new Uint8Array(ASCII_CODES);
  const bytes = new Uint8Array(text.length);
  levels.forEach((level, index) => (table[marks.charCodeAt(index)] = level));
  bytes.set(text as never);
  E.mapInPlace(bytes, bytes, table);
  return bytes;
};
