/** Makes `drawText` use other fonts, sizes and directions. */
import { fail, graphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { Font, FontChoice, FontMethods } from "../../types/lcm-fonts";
import { dotMeasurer } from "../shared/dots";
import { chooseFace, drawingMethods, prepare, type Typeface } from "./faces";
import { isModule } from "./font-list";

export const name = "lcm-fonts";
export { version } from "../../extension";

const LARGEST_SCALE = 8;
const ROTATIONS = [0, 90, 180, 270];
/** A font module keeps its own prepared form. The display keeps this many of lists and built-in fonts. */
const KEPT_LISTS = 16;

export const attach = (display: GraphicDisplay): FontMethods & Partial<GraphicDisplay> => {
  graphicCore(display, name);
  const lists: [choices: readonly FontChoice[], typeface: Typeface][] = [];

  const listed = (choices: readonly FontChoice[]): Typeface => {
    const known = lists.find(
      (list) => list[0].length == choices.length && list[0].every((choice, index) => choice === choices[index]),
    );
    if (known) return known[1];
    const typeface = prepare(choices);
    if (lists.push([choices.slice(), typeface]) > KEPT_LISTS) lists.shift();
    return typeface;
  };
  const typefaceOf = (choice: FontChoice | readonly FontChoice[]): Typeface => {
    if (Array.isArray(choice)) return listed(choice);
    const font = choice as Font & { _typeface?: Typeface };
    if (!isModule(font) || typeof font != "object") return listed([font]);
    return font._typeface || (font._typeface = prepare([font]));
  };

  const methods: FontMethods = {
    measureText: dotMeasurer(display),
    setFont: (font, scale, rotation) => {
      if (scale === undefined) scale = 1;
      if (!(scale >= 1 && scale <= LARGEST_SCALE) || scale % 1)
        fail("scale must be a whole number from 1 to " + LARGEST_SCALE + ", not " + scale);
      const turns = rotation === undefined ? 0 : ROTATIONS.indexOf(rotation);
      if (turns < 0) fail("rotation must be " + ROTATIONS.join(", ") + ", not " + rotation);
      chooseFace(display, font || scale > 1 || turns ? typefaceOf(font || null) : undefined, +scale, turns);
    },
  };
  return Object.assign(methods, drawingMethods(display));
};
