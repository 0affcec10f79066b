/** Images whose data is base64, in flash or in the heap. What is decoded from them is kept only while the cache has room. */
import { decodeBase64 } from "../hal/base64";
import { keep } from "../hal/cache";
import type { StoredImage } from "./types";

/** An entry's objects take about this much beside the pixels. */
const ENTRY_BYTES = 200;

/** `size` is what the whole data or mask should have. */
export const decodeImage = (
  image: StoredImage,
  isMask: boolean,
  size: number,
  offset: number,
  count: number,
): Uint8Array | undefined => {
  if (image.flash) return decodeBase64(image.flash, offset, count, isMask ? image.maskAt : image.dataAt);
  const text = (isMask ? image.mask : image.data) as string;
  const isWrapped = text.length > Math.ceil(size / 3) * 4 && /\s/.test(text);
  return decodeBase64(isWrapped ? text.replace(/\s/g, "") : text, offset, count);
};

/** Counts the image's form under `key` towards the cache's budget. Gives a function that counts more bytes for it. */
export const cacheForm = (image: StoredImage, key: string, bytes: number): ((bytes: number) => void) => {
  const entry = { bytes: ENTRY_BYTES + bytes, drop: () => delete (image as unknown as Record<string, unknown>)[key] };
  keep(entry);
  return (more) => {
    entry.bytes += more;
    keep(entry);
  };
};
