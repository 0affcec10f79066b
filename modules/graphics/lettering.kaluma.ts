/** Text through the firmware's `drawText`, in the built-in font. */
import { FONT_PLANES } from "../baked";
import { GRAY, ODD_ROW } from "../features";
import type { Changes } from "./changes.kaluma";
import { clamp, type Painter } from "./painter.kaluma";
import type { Drawing, View } from "./types";

const FIRST_CODE = 32;
/** A glyph beyond ASCII is copied here to be drawn, as the firmware reads text as UTF-8. */
const SPARE_CODE = 127;
/** The font has no glyphs from 128 to 159. */
const LATIN_GAP = 32;
const GLYPHS = 192;
const CELL_WIDTH = 6;
const CELL_HEIGHT = 8;
const MOST_CELLS = 34;

export const Context = require("graphics").BufferedGraphicsContext;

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

export const textMethod = (
  { gc, turn, marks, combine, fill }: Painter,
  place: Changes["place"],
  view: View,
): Drawing["drawText"] => {
  const { turns, full } = view;
  // A gray pixel is twice as long along the controller's x axis.
  const scaleX = GRAY && full > 1 ? 2 - (turns & 1) : 1;
  const scaleY = GRAY && full > 1 ? 3 - scaleX : 1;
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
    let target = gc;
    x = floor(x);
    y = floor(y);
    if (!checked && beyondAscii.test(text)) {
      let pen = x;
      for (text of text.match(/[ -~]+|[\ud800-\udbff].|[^\r]/g) || []) {
        const code = text.charCodeAt(0);
        const at = (code - (FIRST_CODE + LATIN_GAP)) * 8;
        if (text == "\n") {
          pen = x;
          y += CELL_HEIGHT;
          continue;
        }
        if (beyondAscii.test(text))
          text =
            code >= 160 && code < 256
              ? (builtIn.bitmap.copyWithin((SPARE_CODE - FIRST_CODE) * 8, at, at + 8), "\x7f")
              : "?";
        drawText(pen, y, text, level, background, true);
        pen += text.length * CELL_WIDTH;
      }
      return;
    }
    const hidden = x < 0 ? floor(-x / CELL_WIDTH) : 0;
    if (hidden || text.length > MOST_CELLS) {
      text = text.substr(hidden, MOST_CELLS);
      x += hidden * CELL_WIDTH;
    }
    const width = text.length * CELL_WIDTH;
    if (!place(x, y, width, CELL_HEIGHT, background! > -Infinity && fill, background)) return;
    level = GRAY ? clamp(level, full) : level! < 1 ? 0 : 1;
    if (GRAY && level % full) target = marks(turns);
    else turn(turns);
    if (loadedFor != target) target.setFont(builtIn);
    if (GRAY) target.setFontScale(scaleX, scaleY);
    target.setFontColor(level);
    if (ODD_ROW && turns > 1) target.drawText(x * scaleX + view.shiftX, y * scaleY + view.shiftY, text);
    else target.drawText(GRAY ? x * scaleX : x, GRAY ? y * scaleY : y, text);
    if (GRAY && target != gc) place(x, y, width, CELL_HEIGHT, combine, level);
  };
  return drawText;
};
