/** The firmware has one custom font for all contexts, and never forgets a table of widths. So this watches what it is given. */

type Watched = Kaluma.Context & { customFont?: Kaluma.Font | null };

const CODES = 256;

/** What the firmware points to, which must not be collected. */
let loaded: Kaluma.Font | undefined;
let watching = false;

/** A font of one width needs a table too, or it would get the widths of the font before it. */
const withTable = (font: Kaluma.Font): Kaluma.Font => {
  const glyphs = atob(btoa(new Uint8Array([font.width, font.height, font.advanceX])).repeat(CODES));
  return Object.assign(Object.create(font), { glyphs });
};

const watch = (): void => {
  const methods = require("graphics").BufferedGraphicsContext.prototype;
  const setFont = methods.setFont;
  methods.setFont = function (this: Watched, font) {
    if (font) loaded = font = font.glyphs ? font : withTable(font);
    setFont.call(this, (this.customFont = font));
  };
  watching = true;
};

/** Gives a context a font, unless it has that already. */
export const useFont = (gc: Watched, font: Kaluma.Font): void => {
  if (font == loaded && gc.customFont) return;
  if (!watching) watch();
  gc.setFont(font);
};
