/** Decodes a part of a base64 text. A piece of a text in flash is only a pointer to it, but one in the heap is a slow copy. */
import type { FlashText } from "./parts";

/** Gives `count` bytes from `offset` of the data that begins at character `start`, or nothing if it ends before. */
export const decodeBase64 = (
  text: FlashText,
  offset: number,
  count: number,
  start?: number,
): Uint8Array | undefined => {
  if (!count) return new Uint8Array(0);
  const skipped = offset % 3;
  const digits = Math.ceil((skipped + count) / 3) * 4;
  const from = (start || 0) + ((offset - skipped) / 3) * 4;
  const bytes = atob(from || digits < text.length ? text.substr(from, digits) : (text as string));
  return bytes.length < skipped + count ? undefined : new Uint8Array(E.toArrayBuffer(bytes as never), skipped, count);
};
