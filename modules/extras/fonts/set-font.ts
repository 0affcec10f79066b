/** `setFont`: it finds or prepares the typeface, and fills the stage that lays text out and draws it. */
import { fail } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { Font, FontChoice, FontMethods } from "../../types/lcm-fonts";
import { touch } from "../../hal/cache";
import { BuiltIn } from "../shared/lettering";
import type { Line, Typeface } from "../shared/typesetter/types";
import { faceChooser, prepare } from "./faces";
import defer * as fontLists from "./font-list";
import defer * as listCache from "./list-cache";

const LARGEST_SCALE = 8;
const ROTATIONS = [0, 90, 180, 270];

/** A font module keeps its own typeface. */
interface Keeper {
  _typeface?: Typeface;
}

/** It stands for the module that the built-in font lacks. */
const builtIn: Keeper = {};

const prepareFor = (keeper: Keeper, font: Font | null, line: Line): Typeface => {
  const typeface = (keeper._typeface = prepare([font], line));
  typeface.drop = () => (keeper._typeface = undefined);
  return typeface;
};

const typefaceOf = (choice: FontChoice | readonly FontChoice[] | undefined): Typeface => {
  if (!choice) return prepareFor(builtIn, null, { height: BuiltIn.CellHeight, baseline: BuiltIn.Baseline, above: [0] });
  if (Array.isArray(choice)) return listCache.typefaceOf(choice);
  if (typeof choice != "object") return listCache.typefaceOf([choice]);
  const font = choice as Font & Keeper;
  // The bundler has checked what it laid out.
  const baseline = font._layout && (font.baseline === undefined ? font._layout.baseline : font.baseline);
  return prepareFor(font, font, baseline ? { height: font.height, baseline, above: [0] } : fontLists.lineUp([font]));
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
    if (!font && scale == 1 && !turns) return choose(undefined, 1, 0);
    const known = ((font || builtIn) as Keeper)._typeface;
    if (known) touch(known);
    choose(known || typefaceOf(font), scale, turns);
  };
};
