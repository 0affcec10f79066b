/** lcm-unicode on a character module. */
import type { TextCore } from "../../extension";
import { once } from "../../hal/lazy";
import defer * as rom from "../shared/rom";
import defer * as slots from "../shared/slots";
import { cellStages } from "../shared/stages";
import defer * as cellGlyphs from "./cell-glyphs";
import { decode } from "./decode";
import defer * as kana from "./kana";
import { FROM_CJK_ON } from "../shared/encoding";

/** All but the ASCII that every ROM has. Espruino misreads a bare bracket in a class. */
const SPECIAL = /[^ -\x5b\x5d-}]/;
const FIRST_NARROW_KANA = 0xff61;

export const fillStages = (core: TextCore): void => {
  const stages = cellStages(core);
  const inRom = once(() => rom.romTest(core));
  const chooser = once(() => cellGlyphs.glyphChooser(core, slots.allocatorOf(core), SPECIAL));
  stages.decode = (text) => {
    if (!SPECIAL.test(text)) return text;
    text = text.split("\r").join("").split("\t").join(" ");
    return decode(FROM_CJK_ON.test(text) && inRom()(FIRST_NARROW_KANA) ? kana.narrowKana(text) : text);
  };
  stages.chooseGlyphs = (lines, col, row, width, unpadded) =>
    SPECIAL.test(lines.join("")) ? chooser()(lines, col, row, width, unpadded) : lines;
};
