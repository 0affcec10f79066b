/** Text through the firmware's `drawText`, in the built-in font. */
import { FONT_PLANES } from "../baked";
import { Context } from "./bitmaps.kaluma";
import type { ContextSurface } from "./surface.kaluma";
import type { Drawing } from "./types";

const FIRST_CODE = 32;
/** A glyph beyond ASCII is copied here to be drawn, as the firmware reads text as UTF-8. */
const SPARE_CODE = 127;
/** The font has no glyphs from 128 to 159. */
const LATIN_GAP = 32;
const GLYPHS = 192;
const CELL_WIDTH = 6;
const CELL_HEIGHT = 8;
const MOST_CELLS = 34;

// Each column of this context becomes one row of a glyph.
const glyphRows = new Context(GLYPHS * 8, 8, { bpp: 1, rotation: 0 });
const setFont = glyphRows.setFont;
const builtIn: Kaluma.Font = {
  bitmap: glyphRows.buffer,
  first: FIRST_CODE,
  width: 5,
  height: CELL_HEIGHT,
  advanceX: CELL_WIDTH,
  advanceY: CELL_HEIGHT,
};
glyphRows.drawBitmap(0, 3, { width: GLYPHS * 8, height: 5, data: FONT_PLANES });

/** The firmware has one custom font for all contexts, and never forgets a table of widths. So this watches what it is given. */
let loadedFor: Kaluma.Context | false;
Context.prototype.setFont = function (font) {
  loadedFor = font == builtIn && this;
  if (font && font.glyphs) builtIn.glyphs = builtIn.glyphs || new Uint8Array(GLYPHS * 3).fill(CELL_WIDTH);
  setFont.call(this, font);
};

export const textMethod = (surface: ContextSurface, fillRect: Drawing["fillRect"]): Drawing["drawText"] => {
  const beyondAscii = /[^ -~]/;
  const floor = Math.floor;
  const drawText = (
    x: number,
    y: number,
    value: unknown,
    level?: number,
    background?: number,
    checked?: boolean,
  ): void => {
    let text = "" + value;
    x = floor(x);
    y = floor(y);
    if (!checked && beyondAscii.test(text)) {
      let cursor = x;
      for (text of text.match(/[ -~]+|[\ud800-\udbff].|[^\r]/g) || []) {
        const code = text.charCodeAt(0);
        const at = (code - (FIRST_CODE + LATIN_GAP)) * 8;
        if (text == "\n") {
          cursor = x;
          y += CELL_HEIGHT;
          continue;
        }
        if (beyondAscii.test(text))
          text =
            code >= 160 && code < 256
              ? (builtIn.bitmap.copyWithin((SPARE_CODE - FIRST_CODE) * 8, at, at + 8), "\x7f")
              : "?";
        drawText(cursor, y, text, level, background, true);
        cursor += text.length * CELL_WIDTH;
      }
      return;
    }
    const hidden = x < 0 ? floor(-x / CELL_WIDTH) : 0;
    if (hidden || text.length > MOST_CELLS) {
      text = text.substr(hidden, MOST_CELLS);
      x += hidden * CELL_WIDTH;
    }
    const width = text.length * CELL_WIDTH;
    if (background! > -Infinity) fillRect(x, y, width, CELL_HEIGHT, background);
    const pen = surface.pen(x, y, width, CELL_HEIGHT, level);
    if (!pen) return;
    const gc = pen.gc;
    if (loadedFor != gc) {
      gc.setFont(builtIn);
      gc.setFontScale(pen.scaleX, pen.scaleY);
    }
    gc.setFontColor(pen.color);
    gc.drawText(x * pen.scaleX + pen.shiftX, y * pen.scaleY + pen.shiftY, text);
    if (pen.finish) pen.finish();
  };
  return drawText;
};
