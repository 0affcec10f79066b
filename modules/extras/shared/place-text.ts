/** Draws a text by its centre, its right end or its baseline. */
import type { GraphicDisplay } from "../../types/display";
import type { PlaceMethods } from "../../types/lcm-text";
import { halvesAbove, halvesBefore } from "./alignment";
import { dotMeasurer } from "./dot-size";
import { BuiltIn } from "./lettering";
import { dotStages } from "./stages";

const BUILT_IN_FACE = { lineHeight: BuiltIn.CellHeight, baseline: BuiltIn.Baseline, turns: 0 };
const HEIGHTS = ["top", "middle", "bottom", "baseline"];
const ON_BASELINE = 3;

export const placeMethod = (display: GraphicDisplay): PlaceMethods["placeText"] => {
  const stages = dotStages(display);
  const measure = dotMeasurer(display);
  return (x, y, text, given) => {
    const style = given || {};
    const face = stages.face || BUILT_IN_FACE;
    const before = halvesBefore(style);
    const above = halvesAbove(style, HEIGHTS);
    const lines = ("" + text).split("\n");
    const sign = face.turns > 1 ? -1 : 1;
    // In the text's own axes. Half a pixel is rounded as in a box.
    let down = above == ON_BASELINE ? -face.baseline : (-lines.length * face.lineHeight * above) >> 1;
    for (let index = 0; index < lines.length; index++, down += face.lineHeight) {
      const across = before && (-measure(lines[index]).width * before) >> 1;
      const left = x + sign * (face.turns & 1 ? -down : across);
      const top = y + sign * (face.turns & 1 ? across : down);
      display.drawText(left, top, lines[index], style.level, style.background);
    }
  };
};
