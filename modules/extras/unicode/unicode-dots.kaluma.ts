/** lcm-unicode on a graphic module: the display's own font gets more glyphs. */
import { coreOf, type GraphicCore, type LetteredSurface } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import { CELL_HEIGHT, GLYPH_WIDTH, letteringOf } from "../shared/lettering";
import { columnsOf, compose, lookAlike } from "./repertoire";

/** Each glyph that has been drawn, as the firmware's fonts hold it. */
const converted: Record<string, Uint8Array> = {};

const convert = (character: string): Uint8Array | undefined => {
  let columns: Uint8Array | undefined;
  let point = character.codePointAt(0);
  while (point && !(columns = columnsOf(point))) point = lookAlike(point);
  if (!columns) return undefined;
  // Upside down, each column of this context becomes one row of the glyph.
  const rows = new (require("graphics").BufferedGraphicsContext)(CELL_HEIGHT, 8, { bpp: 1, rotation: 2 });
  rows.drawBitmap(0, 0, { width: CELL_HEIGHT, height: GLYPH_WIDTH, data: columns.slice() });
  return (converted[character] = rows.buffer);
};

export const unicodeDots = (display: GraphicDisplay): Partial<GraphicDisplay> => {
  const shared = letteringOf(display);
  shared.compose = compose;
  shared.moreColumns = columnsOf;
  shared.lookAlike = lookAlike;
  ((coreOf(display) as GraphicCore).surface as LetteredSurface).moreGlyphs = {
    compose,
    rowsOf: (character) => converted[character] || convert(character),
  };
  return {};
};
