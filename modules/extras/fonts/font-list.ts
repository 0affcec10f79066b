/** What `setFont` takes: one font, or a list of fonts that fall back to each other. */
import { fail } from "../../extension";
import type { Font, FontChoice } from "../../types/lcm-fonts";
import { BuiltIn } from "../shared/lettering";

/** A font in a line of text. */
export interface Member {
  /** Absent for the built-in font. */
  readonly font?: Font;
  readonly proportional: boolean;
  /** The rows of the line above its cells. */
  readonly above: number;
}

const LARGEST_CELL = 255;
/** A font that states no baseline is taken to have this share of its cell above it. */
const USUAL_ASCENT = 0.8;

const isSize = (size: number): boolean => size === (size & LARGEST_CELL);

export const isModule = (choice: FontChoice | undefined): choice is Font => !!choice && choice !== "proportional";

export const checkWidth = (width: number): number => (isSize(width) ? width : fail("the font has a width of " + width));

/** `size` is the number of bytes that its cells take. */
export const checkData = (font: Font, size: number): void => {
  const shortest = Math.min(font.data.length, (font.format > 1 ? font.lowBits! : font.data).length);
  if (shortest < Math.ceil(size / 3) * 4) fail("the font needs " + size + " bytes of data");
};

const checkFont = (font: Font): void => {
  const knownFormat = font.format == 1 || (font.format == 2 && typeof font.lowBits == "string");
  if (!knownFormat || !font.codes || !font.widths || typeof font.data != "string")
    fail('setFont takes a font module of format 1 or 2, "proportional", nothing, or a list of these');
  if (!(isSize(font.height) && font.height && font.widths.length && font.widths.length == font.codes.length))
    fail("the font needs a height, and a width for each code");
  if (font.baseline !== undefined && !isSize(font.baseline)) fail("the font has a baseline of " + font.baseline);
};

const baselineOf = (choice: FontChoice): number => {
  if (!isModule(choice)) return BuiltIn.Baseline;
  checkFont(choice);
  return choice.baseline === undefined ? Math.round(choice.height * USUAL_ASCENT) : choice.baseline;
};

/** Checks the fonts and puts their baselines on one row. Gives them with the height of a line. */
export const lineUp = (choices: readonly FontChoice[]): { members: Member[]; height: number; baseline: number } => {
  if (!choices.length) fail("setFont takes no empty list");
  const baselines = choices.map(baselineOf);
  const lowest = Math.max.apply(null, baselines);
  let height = 0;
  const members = choices.map((choice, index) => {
    const font = isModule(choice) ? choice : undefined;
    const above = lowest - baselines[index];
    height = Math.max(height, above + (font ? font.height : BuiltIn.CellHeight));
    return { font, proportional: !!choice, above };
  });
  return isSize(height)
    ? { members, height, baseline: lowest }
    : fail("these fonts need a line of more than " + LARGEST_CELL + " rows");
};

const hasGlyph = (members: readonly Member[], point: number): boolean =>
  members.some((member) => !!member.font && member.font.codes.indexOf(point) >= 0);

/** Tells whether one of the font modules has a character. */
export const glyphTest = (members: readonly Member[]): ((point: number) => boolean) => hasGlyph.bind(0, members);
