/** Text through the firmware's `drawText`, in the built-in font. */
import { FONT_PLANES } from "../baked";
import { Context } from "./bitmaps.kaluma";
import type { ContextSurface } from "./surface.kaluma";
import type { Drawing } from "./types";
import { loadFont } from "./widths.kaluma";

/** What lcm-unicode adds to the built-in font. */
export interface MoreGlyphs {
  /** Rewrites a line so that each character takes one cell. */
  compose(line: string): string;
  /** The codes in `font` for a run of at most 18 characters. They hold until the next call. */
  spell(run: string, builtIn: Kaluma.Font): string;
  /** The codes for a text of any length, if all its characters have lasting ones. */
  lastingCodes(text: string): string | undefined;
  /** From the first `spell` on, this takes the place of the built-in font. */
  font?: Kaluma.Font;
}

export interface LetteredSurface extends ContextSurface {
  moreGlyphs?: MoreGlyphs;
}

/** The firmware reads text as UTF-8. So the glyphs of a run that lie beyond ASCII are copied to the codes from here to 31. */
const FIRST_SPARE = 14;
const SPARES = 18;
/** The font has no glyphs from 128 to 159. */
const LATIN_GAP = 32;
const FIRST_LATIN = 160;
const GLYPHS = 192;
const CELL_WIDTH = 6;
const CELL_HEIGHT = 8;
const MOST_CELLS = 34;
/** A mask for the coordinates that the firmware can take as they are. */
const NEAR = 255;

// Each column of this context becomes one row of a glyph.
const glyphRows = new Context((SPARES + GLYPHS) * 8, 8, { bpp: 1, rotation: 0 });
const bitmap = glyphRows.buffer;
const builtIn: Kaluma.Font = {
  bitmap,
  first: FIRST_SPARE,
  width: 5,
  height: CELL_HEIGHT,
  advanceX: CELL_WIDTH,
  advanceY: CELL_HEIGHT,
};
glyphRows.drawBitmap(SPARES * 8, 3, { width: GLYPHS * 8, height: 5, data: new Uint8Array(FONT_PLANES) });

/** The firmware has one custom font for all contexts. So this watches what it is given. */
let loadedFor: Kaluma.Context | false;
/** Tells the display that wrote last that the font has changed. */
let unready: (() => void) | undefined;
Context.prototype.setFont = function (font) {
  loadedFor = false;
  if (unready) unready();
  const loaded = loadFont(this, font);
  // The built-in font is loaded often, so it keeps its table.
  if (font == builtIn) builtIn.glyphs = loaded!.glyphs;
};

/** The codes for a run of at most `SPARES` characters. They hold until the next call. */
const spell = (run: string): string => {
  const codeOf = String.fromCharCode;
  let spare = 0;
  return run.replace(/[^ -~]/g, (character) => {
    const code = character.charCodeAt(0);
    const at = (code - LATIN_GAP - FIRST_SPARE) * 8;
    if (code < FIRST_LATIN || code > 255) return "?";
    bitmap.copyWithin(spare * 8, at, at + 8);
    return codeOf(FIRST_SPARE + spare++);
  });
};

export const textMethod = (
  surface: LetteredSurface,
  fillRect: Drawing["fillRect"],
  turns: number,
): Drawing["drawText"] => {
  const beyondAscii = /[^ -~]/;
  const floor = Math.floor;
  const { areas, painter, pen: penFor } = surface;
  const { gc: frameContext, scaleX, scaleY, shiftX, shiftY } = surface.pens.direct;
  /** The level that the frame's context is set up to write in, or NaN. */
  let readyLevel: number | undefined = NaN;
  const forgetLevel = (): number => (readyLevel = NaN);
  /** Only what is in sight takes time. */
  const drawLines = (x: number, y: number, text: string, level?: number, background?: number): void => {
    const more = surface.moreGlyphs;
    const codes = more && text.length <= MOST_CELLS && more.lastingCodes(text);
    if (codes) return drawText(x, y, codes, level, background, true);
    for (let start = 0; start <= text.length && y < surface.clip[3]; y += CELL_HEIGHT) {
      const end = text.indexOf("\n", start) + 1 || text.length + 1;
      let line = y > -CELL_HEIGHT ? text.slice(start, end - 1) : "";
      const plain = !beyondAscii.test(line);
      const length = plain ? MOST_CELLS : SPARES;
      if (!plain)
        line = (more ? more.compose(line) : line).replace(/\r|([\ud800-\udbff].)/g, (_, pair) => (pair ? "?" : ""));
      for (
        let at = x < 0 ? floor(-x / CELL_WIDTH) : 0;
        at < line.length && x + at * CELL_WIDTH < surface.clip[2];
        at += length
      ) {
        const run = line.substr(at, length);
        drawText(
          x + at * CELL_WIDTH,
          y,
          plain ? run : more ? more.spell(run, builtIn) : spell(run),
          level,
          background,
          true,
        );
      }
      start = end;
    }
  };
  const drawText = (
    x: number,
    y: number,
    value: unknown,
    level?: number,
    background?: number,
    spelt?: boolean,
  ): void => {
    const text = "" + value;
    const isNear = x === (x & NEAR) && y === (y & NEAR);
    if (!isNear) {
      x = floor(x);
      y = floor(y);
    }
    if (!spelt && (text.length > MOST_CELLS || beyondAscii.exec(text))) return drawLines(x, y, text, level, background);
    if (background !== undefined && background > -Infinity)
      fillRect(x, y, text.length * CELL_WIDTH, CELL_HEIGHT, background);
    // Once the whole frame will go out, a line in the level of the last needs neither clipping, noting nor settings.
    if (isNear && areas.free && level === readyLevel && painter.turned == turns)
      return frameContext.drawText(x * scaleX + shiftX, y * scaleY + shiftY, text);
    const pen = penFor(x, y, text.length * CELL_WIDTH, CELL_HEIGHT, level);
    if (!pen) return;
    const gc = pen.gc;
    if (loadedFor != gc) {
      gc.setFont((surface.moreGlyphs && surface.moreGlyphs.font) || builtIn);
      gc.setFontScale(pen.scaleX, pen.scaleY);
      loadedFor = gc;
    }
    readyLevel = pen.finish ? NaN : level;
    unready = forgetLevel;
    gc.setFontColor(pen.color);
    gc.drawText(x * pen.scaleX + pen.shiftX, y * pen.scaleY + pen.shiftY, text);
    if (pen.finish) pen.finish();
  };
  return drawText;
};
