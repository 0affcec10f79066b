/** Lines up what `setFont` takes: one font, or a list of fonts that fall back to each other. @startup */
import { fail } from "../../extension";
import type { Font, FontChoice } from "../../types/lcm-fonts";
import { BuiltIn } from "../shared/lettering";
import type { Line } from "../shared/typesetter/types";
import defer * as checks from "./checks";
import { isSize, LARGEST_CELL } from "./sizes";

/** A font that states no baseline is taken to have this share of its cell above it. */
const USUAL_ASCENT = 0.8;

const isModule = (choice: FontChoice): choice is Font => !!choice && choice !== "proportional";

const baselineOf = (choice: FontChoice): number => {
  if (!isModule(choice)) return BuiltIn.Baseline;
  if (!choice._layout) checks.checkFields(choice);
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
