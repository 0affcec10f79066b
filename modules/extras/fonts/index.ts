/** Makes `drawText` use other fonts, sizes and directions. */
import { fail, graphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { Font, FontChoice, FontMethods } from "../../types/lcm-fonts";
import { sizeMethods } from "../shared/size-methods";
import { drawingMethods, faceChooser, prepare, type Typeface } from "./faces";
import { isModule } from "./font-list";

export const name = "lcm-fonts";
export { version } from "../../extension";

const LARGEST_SCALE = 8;
const ROTATIONS = [0, 90, 180, 270];
/** A font module keeps its own prepared form. The display keeps this many of lists and built-in fonts. */
const KEPT_LISTS = 16;

type PreparedFont = Font & { _typeface?: Typeface };
type List = [choices: readonly FontChoice[], typeface: Typeface];

const listed = (lists: List[], choices: readonly FontChoice[]): Typeface => {
  const known = lists.find(
    (list) => list[0].length == choices.length && list[0].every((choice, index) => choice === choices[index]),
  );
  if (known) return known[1];
  const typeface = prepare(choices);
  if (lists.push([choices.slice(), typeface]) > KEPT_LISTS) lists.shift();
  return typeface;
};

const typefaceOf = (lists: List[], choice: FontChoice | readonly FontChoice[]): Typeface => {
  if (Array.isArray(choice)) return listed(lists, choice);
  const font = choice as PreparedFont;
  return isModule(font) && typeof font == "object" ? (font._typeface = prepare([font])) : listed(lists, [font]);
};

const checkScale = (scale: number): number =>
  scale >= 1 && scale <= LARGEST_SCALE && !(scale % 1)
    ? +scale
    : fail("scale must be a whole number from 1 to " + LARGEST_SCALE + ", not " + scale);

const turnsOf = (rotation: number): number =>
  ROTATIONS.includes(rotation) ? rotation / 90 : fail("rotation must be " + ROTATIONS.join(", ") + ", not " + rotation);

const fontMethod =
  (choose: ReturnType<typeof faceChooser>, lists: List[]): FontMethods["setFont"] =>
  (font, givenScale, rotation) => {
    const scale = givenScale === undefined ? 1 : checkScale(givenScale);
    const turns = rotation === undefined ? 0 : turnsOf(rotation);
    const known = font && (font as PreparedFont)._typeface;
    choose(known || (font || scale > 1 || turns ? typefaceOf(lists, font || null) : undefined), scale, turns);
  };

export const attach = (display: GraphicDisplay): FontMethods & Partial<GraphicDisplay> => {
  graphicCore(display, name);
  const methods = { setFont: fontMethod(faceChooser(display), []) };
  return Object.assign(methods, sizeMethods(display), drawingMethods(display));
};
