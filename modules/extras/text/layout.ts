/** Word wrap and alignment. */
import { fail } from "../../extension";
import type { BoxStyle } from "../../types/lcm-text";
import { characterAt } from "../shared/encoding";
import type { Ruler } from "../shared/metrics";

/** Breaks at spaces, and inside a word only where that is wider than a line. It stops at `most` lines. */
const wrapLines = (ruler: Ruler, text: unknown, width: number, most: number): string[] => {
  const lines: string[] = [];
  ruler.linesOf(text).forEach((rest) => {
    while (lines.length < most) {
      let end = ruler.fitting(rest, width)[0].length;
      if (end < rest.length && rest[end] != " ") {
        const space = rest.substr(0, end).lastIndexOf(" ");
        // An indent is no place to break.
        end = space > 0 && rest.substr(0, space).trim() ? space : end || characterAt(rest, 0).length;
      }
      let next = end;
      while (rest[next] == " ") next++;
      while (end && rest[end - 1] == " ") end--;
      lines.push(rest.substr(0, end));
      rest = rest.substr(next);
      if (!rest) break;
    }
  });
  return lines;
};

export const wrapText = (ruler: Ruler, text: unknown, width: number): string[] =>
  width >= 1 ? wrapLines(ruler, text, width, Infinity) : fail("width must be 1 or more, not " + width);

const placeOf = (name: string, value: string, choices: readonly string[]): number => {
  const index = choices.indexOf(value);
  return index < 0 ? fail(name + " must be " + choices.join(", ") + ", not " + value) : index;
};

/** How many halves of the spare room go before a line, and above the first. */
export const halvesBefore = (style: BoxStyle): number =>
  style.align === undefined ? 0 : placeOf("align", style.align, ["left", "center", "right"]);
export const halvesAbove = (style: BoxStyle): number =>
  style.valign === undefined ? 0 : placeOf("valign", style.valign, ["top", "middle", "bottom"]);

/** Gives the lines that fit into a box, each with its distance from the box's left and top. */
export const layOut = (
  ruler: Ruler,
  text: unknown,
  width: number,
  height: number,
  style: BoxStyle,
): [text: string, x: number, y: number][] => {
  const across = halvesBefore(style) / 2;
  const down = halvesAbove(style) / 2;
  const most = width >= 1 && height >= 1 ? Math.floor(height / ruler.lineHeight) : 0;
  const lines =
    style.wrap === false ? ruler.linesOf(text).filter((_, index) => index < most) : wrapLines(ruler, text, width, most);
  const top = down && Math.floor((height - lines.length * ruler.lineHeight) * down);
  return lines.map((line, index) => {
    const fitted = ruler.fitting(line, width);
    return [fitted[0], across && Math.floor((width - fitted[1]) * across), top + index * ruler.lineHeight];
  });
};
