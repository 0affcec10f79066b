/** The byte layout that image and font modules share. */

export const PAGE_ROWS = 8;

/**
 * Packs one level per pixel, row by row, into pages of eight rows with bit 0 on top.
 * Each column of a page takes `bits` bytes, the level's high bit first.
 */
export function packPages(levels: Uint8Array, width: number, height: number, bits: 1 | 2): Buffer {
  const bytes = Buffer.alloc(Math.ceil(height / PAGE_ROWS) * width * bits);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const column = (Math.floor(y / PAGE_ROWS) * width + x) * bits;
      for (let plane = 0; plane < bits; plane++) {
        bytes[column + plane] |= ((levels[y * width + x] >> (bits - 1 - plane)) & 1) << (y % PAGE_ROWS);
      }
    }
  }
  return bytes;
}
