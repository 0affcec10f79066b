/** The firmware has one custom font for all contexts. This file owns it, and sees every `setFont`, the program's too. */
import { Context } from "./bitmaps.kaluma";

type Watched = Kaluma.Context & { hasCustomFont?: boolean };

const CODES = 256;
/** A width, a height and an advance. */
const METRICS = 3;

export const firmwareFont: {
  /** What the firmware points to, which must not be collected. */
  loaded?: Kaluma.Font;
  /** A context that is set up for the built-in font. Any `setFont` ends that. */
  readyFor?: Kaluma.Context;
} = {};

/**
 * The firmware spaces a font without a table of widths by the table of an earlier font. After a soft reset it even reads
 * that from freed memory. So every font gets its own.
 */
export const widthTable = (font: Kaluma.Font, codes: number): Uint8Array => {
  const table = new Uint8Array(codes * METRICS);
  table.set([font.width, font.height, font.advanceX]);
  for (let filled = METRICS; filled < table.length; filled *= 2) table.copyWithin(filled, 0);
  return table;
};

const setFont = Context.prototype.setFont;
Context.prototype.setFont = function (this: Watched, font) {
  if (font && !font.glyphs) font = Object.create(font, { glyphs: { value: widthTable(font, CODES) } });
  if (font) firmwareFont.loaded = font;
  firmwareFont.readyFor = undefined;
  this.hasCustomFont = !!font;
  setFont.call(this, font);
};

/** Gives a context a font that has a table of widths, unless it has that already. */
export const useFont = (gc: Watched, font: Kaluma.Font): void => {
  if (font != firmwareFont.loaded || !gc.hasCustomFont) gc.setFont(font);
};
