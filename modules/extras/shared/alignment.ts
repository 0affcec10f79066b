/** Alignment, as the number of halves of the spare room that go before a line, and above the first. */
import { fail } from "../../extension";

const placeOf = (name: string, value: string, choices: readonly string[]): number => {
  const index = choices.indexOf(value);
  return index < 0 ? fail(name + " must be " + choices.join(", ") + ", not " + value) : index;
};

const SIDES = ["left", "center", "right"];
const HEIGHTS = ["top", "middle", "bottom"];

export const halvesBefore = (style: { align?: string }): number =>
  style.align === undefined ? 0 : placeOf("align", style.align, SIDES);

/** `choices` may go on after the usual three. */
export const halvesAbove = (style: { valign?: string }, choices?: string[]): number =>
  style.valign === undefined ? 0 : placeOf("valign", style.valign, choices || HEIGHTS);
