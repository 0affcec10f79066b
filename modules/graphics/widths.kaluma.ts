/**
 * The firmware never forgets a table of widths, and spaces a font of one width by the table of an earlier font. After a
 * soft reset it even reads that table from freed memory. So once there has been a table, every font gets its own.
 */
import { Context } from "./bitmaps.kaluma";

const CODES = 256;
const SPACE = 32;

const setFont = Context.prototype.setFont;
/** Whether the firmware points to a table. It is unknown until the program's first font. */
let hasTable: boolean | undefined;
/** What the firmware points to, which must not be collected. */
let loaded: Kaluma.Font | undefined;

/** Where there is a table, the result is the same for any `width`. */
const measureSpace = (gc: Kaluma.Context, width: number): number => {
  setFont.call(gc, { bitmap: gc.buffer, first: SPACE, width } as Kaluma.Font);
  return gc.measureText(" ").width;
};

/** The firmware's `setFont`. Gives the font as the firmware has it. */
export const loadFont = (gc: Kaluma.Context, font: Kaluma.Font | null): Kaluma.Font | undefined => {
  if (font) {
    if (font.glyphs) hasTable = true;
    else if (hasTable === undefined) hasTable = measureSpace(gc, 0) == measureSpace(gc, 1);
    if (hasTable && !font.glyphs) {
      const glyphs = atob(btoa(new Uint8Array([font.width, font.height, font.advanceX])).repeat(CODES));
      font = Object.assign(Object.create(font) as Kaluma.Font, { glyphs });
    }
    loaded = font;
  }
  setFont.call(gc, font);
  return loaded;
};
