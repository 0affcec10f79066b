/** Bit operations on whole pages, four columns at a time. */

const EACH_BYTE = 0x01010101;

const wordsOf = (bytes: Uint8Array): Int32Array => new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);

/** Moves the rows up to `lastRow` down by one. Bit 0 of `carry` enters at the top, and takes the row that leaves. */
export const shiftPage = (page: Uint8Array, carry: Uint8Array, lastRow: number): void => {
  const words = wordsOf(page);
  const carries = wordsOf(carry);
  const moved = (EACH_BYTE * ((2 << lastRow) - 2)) | 0;
  const still = ~(moved | EACH_BYTE);
  for (let index = words.length; index--;) {
    const word = words[index];
    words[index] = (word & still) | ((word << 1) & moved) | (carries[index] & EACH_BYTE);
    carries[index] = word >> lastRow;
  }
};

/** Turns each byte upside down, inverts it, or both. */
export const convertBytes = (bytes: Uint8Array, upsideDown: boolean, invert: boolean): void => {
  const words = wordsOf(bytes);
  for (let index = words.length; index--;) {
    let word = words[index];
    if (upsideDown) {
      word = ((word >> 1) & 0x55555555) | ((word & 0x55555555) << 1);
      word = ((word >> 2) & 0x33333333) | ((word & 0x33333333) << 2);
      word = ((word >> 4) & 0x0f0f0f0f) | ((word & 0x0f0f0f0f) << 4);
    }
    words[index] = invert ? ~word : word;
  }
};
