/**
 * In the gray frame a pixel is two of the firmware's: the level's high bit, then its low bit. A woven glyph has the two
 * bits of its coverage in that order. So one `drawText` puts the darkest ink on blank paper, or takes it off the darkest.
 */
import { cellMaker } from "./cells.kaluma";
import type { Cell, Glyph } from "./source.kaluma";

/** Another form of an anti-aliased typeface: the size of its cells, and how to make a glyph from the two bits. */
export interface Variant {
  readonly width: number;
  readonly height: number;
  convert(advance: number, high: Uint8Array, low: Uint8Array): Glyph;
}

/** A pixel's bits lie in neighbouring rows. Two bitmaps side by side are those rows, one after the other. */
const weaveRows = (cell: Cell): ((first: Uint8Array, second: Uint8Array) => Uint8Array) => {
  const { width, height } = cell;
  const half = (width + 7) & ~7;
  const maker = cellMaker({ width: 2 * half, height, overhang: 0 }, 0);
  return (first, second) => {
    maker.addRows({ width, height, data: first }, 0);
    maker.addRows({ width, height, data: second }, half);
    return maker.finish();
  };
};

/** A pixel's bits lie in neighbouring columns. As halfwords, the bytes of a page have a blank column after each. */
const weaveColumns = (cell: Cell): ((first: Uint8Array, second: Uint8Array) => Uint8Array) => {
  const { width, height } = cell;
  const maker = cellMaker({ width: 2 * width, height, overhang: 0 }, 0);
  const pages = new (require("graphics").BufferedGraphicsContext)(width, (height + 7) & ~7, { bpp: 1, rotation: 0 });
  const add = (data: Uint8Array, left: number): void => {
    pages.fillScreen(0);
    pages.drawBitmap(0, 0, { width, height, data });
    maker.addPages(new Uint8Array(new Uint16Array(pages.buffer).buffer), 2 * width, height, left);
  };
  return (first, second) => {
    add(first, 0);
    add(second, 1);
    return maker.finish();
  };
};

/** For cells with no overhang, in a context that has these quarter turns. */
export const woven = (cell: Cell, turns: number): Variant => {
  const across = turns & 1 ? 1 : 2;
  const weave = (turns & 1 ? weaveRows : weaveColumns)(cell);
  return {
    width: cell.width * across,
    height: (cell.height * 2) / across,
    convert: (advance, high, low) => [advance * across, turns % 3 ? weave(low, high) : weave(high, low)],
  };
};
