/** Checks what `setFont` takes: one font, or a list of fonts that fall back to each other. */
import { fail } from "../../extension";
import type { Font, FontChoice } from "../../types/lcm-fonts";
import { BuiltIn } from "../shared/lettering";
import type { Line } from "../shared/typesetter/types";

const LARGEST_CELL = 255;
/** A font that states no baseline is taken to have this share of its cell above it. */
const USUAL_ASCENT = 0.8;

const isSize = (size: number): boolean => size === (size & LARGEST_CELL);

const isModule = (choice: FontChoice): choice is Font => !!choice && choice !== "proportional";

export const checkWidth = (width: number): number => (isSize(width) ? width : fail("the font has a width of " + width));

/** `size` is the number of bytes that its cells take. */
export const checkData = (font: Font, size: number): void => {
  const shortest = Math.min(font.data.length, (font.format > 1 ? font.lowBits! : font.data).length);
  if (shortest < Math.ceil(size / 3) * 4) fail("the font needs " + size + " bytes of data");
};

const checkFields = (font: Font): void => {
  const marks = font.marks || [];
  const knownFormat = font.format == 1 || (font.format == 2 && typeof font.lowBits == "string");
  if (!knownFormat || !font.codes || !font.widths || typeof font.data != "string")
    fail('setFont takes a font module of format 1 or 2, "proportional", nothing, or a list of these');
  if (!(isSize(font.height) && font.height && font.widths.length && font.widths.length == font.codes.length))
    fail("the font needs a height, and a width for each code");
  if (marks.length % 2 !== 0 || marks.some((value, index) => index % 2 && !isSize(Math.abs(value))))
    fail("the font's marks must be pairs of a code and an offset");
};

const baselineOf = (choice: FontChoice): number => {
  if (!isModule(choice)) return BuiltIn.Baseline;
  if (!choice._layout) checkFields(choice);
  if (choice.baseline === undefined) return Math.round(choice.height * USUAL_ASCENT);
  return isSize(choice.baseline) ? choice.baseline : fail("the font has a baseline of " + choice.baseline);
};

/** Checks the fonts and puts their baselines on one row. */
export const lineUp = (choices: readonly FontChoice[]): Line => {
  if (!choices.length) fail("setFont takes no empty list");
  const baselines = choices.map(baselineOf);
  const baseline = Math.max.apply(null, baselines);
  const above = baselines.map((own) => baseline - own);
  const bottoms = choices.map(
    (choice, index) => above[index] + (isModule(choice) ? choice.height : BuiltIn.CellHeight),
  );
  const height = Math.max.apply(null, bottoms);
  return isSize(height)
    ? { height, baseline, above }
    : fail("these fonts need a line of more than " + LARGEST_CELL + " rows");
};
