/** Reads data that is kept as base64. */

/** Decodes only the few bytes that are asked for, so that a table is not in memory twice. */
export const bytesAt = (base64: string, offset: number, count: number): Uint8Array => {
  const skipped = offset % 3;
  const part = base64.substr(((offset - skipped) / 3) * 4, Math.ceil((skipped + count) / 3) * 4);
  const bytes = new Uint8Array(part.length + 4);
  bytes.set(atob(part));
  return bytes.subarray(skipped, skipped + count);
};

/** Without a count, all of them. */
export const halfwords = (base64: string, count?: number): Uint16Array => {
  count = count || atob(base64).length / 2;
  return new Uint16Array(bytesAt(base64, 0, count * 2).buffer, 0, count);
};
