/** Cuts, flips and scales pages with the firmware's `drawBitmap`, one call for each page. */
import type { ContextSurface, GraphicCore } from "../../extension";
import type { Adapted } from "../../graphics/adapt.kaluma";
import { createContext, PAGE_TURNS } from "../../graphics/bitmaps.kaluma";
import { pageCount } from "../../graphics/pages";
import { toBitmap, trimmed } from "../../graphics/to-bitmap.kaluma";
import type { Part, Span } from "./parts";

/** The span as it lies on an axis that runs the other way, in a source and a result of these lengths. */
const mirrored = ({ first, count, at, flip }: Span, scale: number, source: number, result: number): Span => ({
  first: source - first - count,
  count,
  at: result - at - count * scale,
  flip,
});

/** One plane's pages, `across` by `down`. `readPage` gives the part's bytes of a page, which go from column `left` on. */
const drawPages = (
  readPage: (page: number) => Uint8Array,
  { first, count, at, flip }: Span,
  scale: number,
  left: number,
  across: number,
  down: number,
): Uint8Array => {
  // A flipped bitmap lands one pixel further on. A spare page keeps the firmware from taking that for out of sight.
  const context = createContext(across, down + 8, PAGE_TURNS);
  const bottom = context.getWidth() - (flip ? 9 : 8) * scale;
  const options = { scaleX: scale, scaleY: scale, flipX: !!flip };
  for (let row = first & ~7; row < first + count; row += 8) {
    const data = readPage(row >> 3);
    const top = at + (flip ? first + count - row - 8 : row - first) * scale;
    if (scale == 1 && !flip && !(top & 7)) context.buffer.set(data, (top >> 3) * across + left);
    else context.drawBitmap(bottom - top, left, { width: 8, height: data.length, data }, options);
  }
  const end = at + count * scale;
  return trimmed(context, end)
    .fill(0, pageCount(end) * across, pageCount(down) * across)
    .slice(0, pageCount(down) * across);
};

const maskPages = ({ opaque, across, down }: Adapted): Uint8Array => {
  const context = createContext(across, down, PAGE_TURNS);
  context.drawBitmap(0, 0, opaque!);
  return context.buffer;
};

/** The form of an image of `width` by `height` that holds the part. The part is in the user's axes. */
export const transformForm = (
  core: GraphicCore,
  form: Adapted & { mask?: Uint8Array },
  part: Part,
  width: number,
  height: number,
): Adapted => {
  const { planes, turns } = core.geometry;
  const scale = part.scale;
  const across = turns & 1 ? height : width;
  const down = width + height - across;
  let columns = turns & 1 ? part.rows : part.columns;
  let rows = turns & 1 ? part.columns : part.rows;
  if (turns % 3) columns = mirrored(columns, scale, form.across, across);
  if (turns > 1) rows = mirrored(rows, scale, form.down, down);

  /** All planes of pages that have `own` of them, or only one. */
  const transform = (pages: Uint8Array, own: number, onlyPlane?: number): Uint8Array => {
    const readPage = (page: number): Uint8Array => {
      const at = (page * form.across + columns.first) * own;
      const bytes = pages.slice(at, at + columns.count * own);
      const pixels = own > 1 ? new Uint16Array(bytes.buffer) : bytes;
      if (columns.flip) pixels.reverse();
      if (onlyPlane) bytes.copyWithin(0, 1);
      return onlyPlane === undefined ? bytes : new Uint8Array(pixels);
    };
    const kept = onlyPlane === undefined ? own : 1;
    return drawPages(readPage, rows, scale, columns.at * kept, across * kept, down);
  };
  // Scaling would widen each of a gray pixel's two columns by itself.
  const bytes =
    planes > 1 && scale > 1
      ? (core.surface as ContextSurface).gray!.interleave(
          transform(form.bytes, 2, 0),
          transform(form.bytes, 2, 1),
          across,
          down,
        )
      : transform(form.bytes, planes);
  const mask = form.opaque && transform(form.mask || (form.mask = maskPages(form)), 1);
  return { bytes, across, down, opaque: mask && toBitmap(mask, across, down) };
};
