/** `setFont`: it finds or prepares the typeface, and fills the stage that lays text out and draws it. */
import { fail } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { Font, FontChoice, FontMethods } from "../../types/lcm-fonts";
import { touch } from "../../hal/cache";
import type { Typeface } from "../shared/typesetter/types";
import { faceChooser, prepare } from "./faces";
import defer * as fontLists from "./font-list";
import defer * as listCache from "./list-cache";

const LARGEST_SCALE = 8;
const ROTATIONS = [0, 90, 180, 270];

/** A font module keeps its own typeface. */
type PreparedFont = Font & { _typeface?: Typeface };

const prepareModule = (font: PreparedFont): Typeface => {
  // The bundler has checked what it laid out.
  const isChecked = font._layout && font.baseline;
  const line = isChecked ? { height: font.height, baseline: font.baseline!, above: [0] } : fontLists.lineUp([font]);
  const typeface = (font._typeface = prepare([font], line));
  typeface.drop = () => (font._typeface = undefined);
  return typeface;
};

const typefaceOf = (choice: FontChoice | readonly FontChoice[]): Typeface => {
  if (Array.isArray(choice)) return listCache.typefaceOf(choice);
  return choice && typeof choice == "object"
    ? prepareModule(choice as Font)
    : listCache.typefaceOf([choice as FontChoice]);
};

const checkScale = (scale: number): number =>
  scale >= 1 && scale <= LARGEST_SCALE && !(scale % 1)
    ? +scale
    : fail("scale must be a whole number from 1 to " + LARGEST_SCALE + ", not " + scale);

const turnsOf = (rotation: number): number =>
  ROTATIONS.includes(rotation) ? rotation / 90 : fail("rotation must be " + ROTATIONS.join(", ") + ", not " + rotation);

export const fontMethod = (display: GraphicDisplay): FontMethods["setFont"] => {
  const choose = faceChooser(display);
  return (font, givenScale, rotation) => {
    const scale = givenScale === undefined ? 1 : checkScale(givenScale);
    const turns = rotation === undefined ? 0 : turnsOf(rotation);
    const known = font && (font as PreparedFont)._typeface;
    if (known) touch(known);
    choose(known || (font || scale > 1 || turns ? typefaceOf(font || null) : undefined), scale, turns);
  };
};
