/** Reads data that is kept as base64. */
import type { FlashText } from "../../hal/parts";

/** Kaluma's `atob` takes its text from the C stack and its result from the C heap, neither of which has a guard. */
const MOST_DIGITS = 512;

/** Decodes only the part that is asked for, so that a font is not in memory twice. */
export const bytesAt = (base64: FlashText, offset: number, count: number): Uint8Array => {
  const skipped = offset % 3;
  const start = ((offset - skipped) / 3) * 4;
  const digits = Math.ceil((skipped + count) / 3) * 4;
  const bytes = new Uint8Array(digits + 4);
  for (let done = 0; done < digits; done += MOST_DIGITS) {
    const piece = atob(base64.substr(start + done, Math.min(digits - done, MOST_DIGITS)));
    // Only a collection frees the C heap, and only garbage of the same size brings that about in time.
    bytes.set(done ? piece.slice() : piece, (done / 4) * 3);
  }
  return bytes.subarray(skipped, skipped + count);
};

/** Without a count, all of them. */
export const halfwords = (base64: string, count?: number): Uint16Array => {
  count = count || atob(base64).length / 2;
  return new Uint16Array(bytesAt(base64, 0, count * 2).buffer, 0, count);
};
