/** The built-in font as the firmware draws it. */
import { ASCII_ROWS } from "../baked";
import { Cell } from "./cell";
import { widthTable } from "./firmware-font.kaluma";

/** The firmware reads text as UTF-8. So the glyphs of a run that lie beyond ASCII are copied to spare codes. */
export const enum Codes {
  FirstSpare = 14,
  Spares = 18,
  Count = 127 - FirstSpare,
}

const font: Kaluma.Font = {
  bitmap: new Uint8Array(Codes.Count * Cell.Height),
  first: Codes.FirstSpare,
  width: 5,
  height: Cell.Height,
  advanceX: Cell.Width,
  advanceY: Cell.Height,
};
font.glyphs = widthTable(font, Codes.Count);
font.bitmap.set(atob(ASCII_ROWS.substr(0, ASCII_ROWS.length)), Codes.Spares * Cell.Height);

export { font as builtIn };
