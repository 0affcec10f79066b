/** Word wrap and alignment. */
import { fail } from "../../extension";
import type { BoxStyle } from "../../types/lcm-text";
import { characterAt } from "../shared/encoding";
import { linesOf, type Ruler } from "../shared/metrics";

/** Breaks at spaces, and inside a word only where that is wider than a line. It stops at `most` lines. */
export const wrapLines = (ruler: Ruler, text: unknown, width: number, most: number): string[] => {
  const lines: string[] = [];
  linesOf(text).forEach((rest) => {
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

/** The share of the spare room that goes before the text. */
const shareBefore = (name: string, value: string | undefined, choices: readonly string[]): number => {
  const index = value === undefined ? 0 : choices.indexOf(value);
  return index < 0 ? fail(name + " must be " + choices.join(", ") + ", not " + value) : index / 2;
};

/** Gives the lines that fit into a box, each with its distance from the box's left and top. */
export const layOut = (
  ruler: Ruler,
  text: unknown,
  width: number,
  height: number,
  style: BoxStyle,
): [text: string, x: number, y: number][] => {
  const across = shareBefore("align", style.align, ["left", "center", "right"]);
  const down = shareBefore("valign", style.valign, ["top", "middle", "bottom"]);
  const most = width >= 1 && height >= 1 ? Math.floor(height / ruler.lineHeight) : 0;
  const lines =
    style.wrap === false ? linesOf(text).filter((_, index) => index < most) : wrapLines(ruler, text, width, most);
  const top = down && Math.floor((height - lines.length * ruler.lineHeight) * down);
  return lines.map((line, index) => {
    const fitted = ruler.fitting(line, width);
    return [fitted[0], across && Math.floor((width - fitted[1]) * across), top + index * ruler.lineHeight];
  });
};
