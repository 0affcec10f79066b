/**
 * Decodes base64 without overrunning the C heap. `atob` copies its text onto the C stack, and takes its result from
 * `malloc` until the next collection. A Pico W has 15 KB for both.
 */
import { collectGarbage } from "./heap.kaluma";
import type { FlashText } from "./parts";

/** A multiple of three. */
const PIECE_BYTES = 768;
/** The collector does not see the C heap, so it is called after so many bytes of results. */
const MOST_UNCOLLECTED = 4096;

let uncollected = 0;

/** Gives `count` bytes from `offset` of the data that begins at character `start`, or nothing if it ends before. */
export const decodeBase64 = (
  text: FlashText,
  offset: number,
  count: number,
  start?: number,
): Uint8Array | undefined => {
  const skipped = offset % 3;
  const end = skipped + count;
  const bytes = new Uint8Array(end + 2);
  for (let done = 0, at = (start || 0) + ((offset - skipped) / 3) * 4; done < end; at += (PIECE_BYTES / 3) * 4) {
    const wanted = Math.min(end - done, PIECE_BYTES);
    const piece = atob(text.substr(at, Math.ceil(wanted / 3) * 4));
    if (!piece || piece.length < wanted) return;
    bytes.set(piece, done);
    done += wanted;
    uncollected += wanted;
    if (uncollected >= MOST_UNCOLLECTED) {
      collectGarbage();
      uncollected = 0;
    }
  }
  // Several of the firmware's functions ignore a view's offset.
  if (skipped) bytes.copyWithin(0, skipped);
  return bytes.subarray(0, count);
};
