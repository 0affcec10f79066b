/** Up to this scale, a nibble's dots fit into 32 bits. */
export const LARGEST_SCALE = 8;

/** Repeats each dot of some pages `scale` times across and down. */
export const enlarge = (pages: Uint8Array, width: number, scale: number): Uint8Array => {
  if (scale < 2) return pages;
  const stretched = [0];
  for (let nibble = 1; nibble < 16; nibble++)
    stretched[nibble] = (stretched[nibble >> 1] << scale) | ((nibble & 1) * ((1 << scale) - 1));
  /** A stretched byte has twice `scale` nibbles. */
  const nibbleOf = (byte: number, index: number): number =>
    (stretched[index < scale ? byte & 15 : byte >> 4] >> (4 * (index % scale))) & 15;
  const larger = new Uint8Array(pages.length * scale * scale);
  const stride = width * scale;
  pages.forEach((byte, at) => {
    const x = at % width;
    for (let part = 0; byte && part < scale; part++) {
      const column = nibbleOf(byte, 2 * part) | (nibbleOf(byte, 2 * part + 1) << 4);
      const start = (at - x) * scale * scale + part * stride + x * scale;
      for (let copy = 0; column && copy < scale;) larger[start + copy++] = column;
    }
  });
  return larger;
};
