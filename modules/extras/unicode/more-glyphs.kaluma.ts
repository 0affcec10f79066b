/** More glyphs for the display's own font. */
import type { LetteredSurface } from "../../extension";
import { ASCII_END, LEAD, PAIRS_END, translator } from "../shared/lasting.kaluma";
import { BuiltIn } from "../shared/lettering";
import { decode } from "./decode";
import { columnsOf, lookAlike } from "./repertoire";

type MoreGlyphs = NonNullable<LetteredSurface["moreGlyphs"]>;

const BEYOND_ASCII = /[^ -~]/g;
const LAST_LATIN = 255;
/** A glyph's width, height and advance in base64: 5, 8 and 6, and three zeros. */
const CELL_METRICS = "BQgG";
const NO_METRICS = "AAAA";

/** Upside down, each of its columns becomes one row of a glyph. */
const glyphContext = (): Kaluma.Context =>
  new (require("graphics").BufferedGraphicsContext)(BuiltIn.CellHeight, 8, { bpp: 1, rotation: 2 });

/** A glyph as the firmware's fonts hold it. */
const convert = (character: string): Uint8Array | undefined => {
  let columns: Uint8Array | undefined;
  let point: number | undefined = character.charCodeAt(0);
  while (point && !(columns = columnsOf(point))) point = point > LAST_LATIN ? lookAlike(point) : undefined;
  if (!columns) return undefined;
  const rows = glyphContext();
  rows.drawBitmap(0, 0, { width: BuiltIn.CellHeight, height: BuiltIn.GlyphWidth, data: columns.slice() });
  return rows.buffer;
};

/** The built-in font's ASCII, with room for more. */
const widen = (builtIn: Kaluma.Font): Kaluma.Font => {
  const first = builtIn.first;
  const bitmap = new Uint8Array((LEAD + 1 - first) * BuiltIn.CellHeight);
  const glyphs = atob(CELL_METRICS.repeat(LEAD - first) + NO_METRICS);
  const font = Object.assign({}, builtIn, { bitmap, glyphs });
  bitmap.set(builtIn.bitmap.slice(0, (ASCII_END - first) * BuiltIn.CellHeight));
  // The display notices this, and chooses its font again.
  glyphContext().setFont(font);
  return font;
};

/** The first glyphs get lasting codes. Later ones are copied for each run to the spare codes, with which the font starts. */
export const createMoreGlyphs = (): MoreGlyphs => {
  const lasting = new Map<string, string>();
  const later: Record<string, Uint8Array> = {};
  const more: MoreGlyphs = {
    compose: decode,
    lastingCodes: translator(lasting, BEYOND_ASCII),
    spell: (run, builtIn) => {
      const { bitmap, first } = (more.font = more.font || widen(builtIn));
      let spare = first;
      const place = (character: string): string => {
        const rows = later[character] || convert(character);
        if (!rows) return "?";
        const lasts = ASCII_END + lasting.size < PAIRS_END;
        const code = lasts ? ASCII_END + lasting.size : spare++;
        bitmap.set(rows, (code - first) * BuiltIn.CellHeight);
        if (lasts) lasting.set(character, String.fromCharCode(code));
        else later[character] = rows;
        return String.fromCharCode(code);
      };
      return more.lastingCodes(run) || run.replace(BEYOND_ASCII, (each) => lasting.get(each) || place(each));
    },
  };
  return more;
};
