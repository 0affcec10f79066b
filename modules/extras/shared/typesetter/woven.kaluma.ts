/**
 * In the gray frame a pixel is two of the firmware's: the level's high bit, then its low bit. A woven glyph has the two
 * bits of its coverage in that order. So one `drawText` puts the darkest ink on blank paper, or takes it off the darkest.
 */
import { touch } from "../../../hal/cache";
import { cellMaker } from "./cells.kaluma";
import type { Box, RunFace } from "./face.kaluma";
import type { Cell, Reader } from "./source.kaluma";
import { type ContextTypeface, createTypeface } from "./typeface.kaluma";

/** A woven cell is twice as large, and the firmware's has 255 pixels a side at most. */
const LARGEST_WOVEN = 127;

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
const wovenTypeface = (plain: ContextTypeface, turns: number): ContextTypeface => {
  const { cell, firstAscii, lastAscii } = plain;
  const across = turns & 1 ? 1 : 2;
  const weave = (turns & 1 ? weaveRows : weaveColumns)(cell);
  const read: Reader = (point, repertoire) => {
    const glyph = plain.find(point, repertoire);
    const high = glyph[1];
    const low = glyph[2] || high;
    return [glyph[0] * across, turns % 3 ? weave(low, high) : weave(high, low)];
  };
  const source = {
    widest: cell.width * across,
    overhang: 0,
    firstAscii,
    lastAscii,
    has: plain.hasGlyph,
    reader: () => read,
  };
  return createTypeface([source], { height: (cell.height * 2) / across, baseline: 0, above: [0] });
};

/** Gives whether it could draw the run. `ink` is the darkest or the lightest shade, and the box has the other. */
export const drawWoven = (face: RunFace, box: Box, run: string, ink: number): boolean => {
  const plain: ContextTypeface & { woven?: Record<number, ContextTypeface> } = face.typeface;
  if (face.scale > 1 || Math.max(plain.cell.width, plain.cell.height) > LARGEST_WOVEN) return false;
  const pen = face.surface.pen(box[0], box[1], box[2], box[3], ink);
  // A stencil has one bit for each pixel.
  if (!pen || pen.finish) return false;
  const turns = (face.core.geometry.turns + face.turns) & 3;
  const kept = plain.woven || (plain.woven = {});
  if (!kept[turns]) {
    kept[turns] = wovenTypeface(plain, turns);
    kept[turns].drop = () => delete kept[turns];
  }
  const glyphs = kept[turns];
  touch(glyphs);
  if (run.length > glyphs.capacity) return false;
  const codes = glyphs.encode(run, face.stages)!;
  glyphs.widthOf(codes, face);
  face.write(pen, pen.color, glyphs.font, codes, true);
  return true;
};
