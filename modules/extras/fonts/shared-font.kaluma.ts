/** The firmware has one custom font for all contexts. So this watches what it is given. */

type Watched = Kaluma.Context & { customFont?: Kaluma.Font | null };

let loaded: Kaluma.Font | undefined;
let watching = false;

const watch = (): void => {
  const methods = require("graphics").BufferedGraphicsContext.prototype;
  const setFont = methods.setFont;
  methods.setFont = function (this: Watched, font) {
    if (font) loaded = font;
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
