/** The built-in font for the firmware's `drawText`. */
import { FONT_PLANES } from "../baked";
import { registry } from "../hal/registry";

export const FIRST_CODE = 32;
/** A glyph beyond ASCII is copied here to be drawn, as the firmware reads text as UTF-8. */
export const SPARE_CODE = 127;
const GLYPHS = 192;

export const createFont = (Context: typeof Kaluma.Context): Kaluma.Font => {
  // Each column of this context becomes one row of a glyph.
  const rows = new Context(GLYPHS * 8, 8, { bpp: 1, rotation: 0 });
  const { prototype } = Context;
  const { setFont } = prototype;
  rows.drawBitmap(0, 3, { width: GLYPHS * 8, height: 5, data: atob(FONT_PLANES) });
  // The firmware has one custom font for all contexts, and never forgets a table of widths. This notes what it was last given.
  if (!("font" in registry)) {
    prototype.setFont = function (font) {
      registry.font = font;
      if (font?.glyphs) registry.glyphs = new Uint8Array(GLYPHS * 3).fill(6);
      setFont.call(this, font);
    };
  }
  registry.font = null;
  return { bitmap: rows.buffer, first: FIRST_CODE, width: 5, height: 8, advanceX: 6, advanceY: 8 };
};

export const useFont = (context: Kaluma.Context, font: Kaluma.Font): void => {
  font.glyphs = registry.glyphs as Uint8Array | undefined;
  context.setFont(font);
};
