/** The stage that decodes. Most texts need nothing, and leave the tables in flash. */
import defer * as composing from "./compose";
import { MAY_LACK_CELL } from "./patterns";

export const decode = (text: string, hasGlyph?: (point: number) => boolean): string =>
  MAY_LACK_CELL.test(text) ? composing.compose(text, hasGlyph) : text;
