/** Word wrap and alignment. */
import { fail } from "../../extension";
import type { BoxStyle } from "../../types/lcm-text";
import { characterAt } from "../shared/encoding";
import type { Ruler } from "../shared/metrics";

/** A line that is ready to draw, and its distance from a box's left and top. */
export type Line = [text: string, x: number, y: number];

/** In place of a line's width. */
const UNKNOWN = -1;
const TOO_WIDE = -2;
const BEYOND_ASCII = /[^ -~]/;
const floor = Math.floor;

/** Where to end a line that fits up to `end`: at a space, and inside a word only if that is wider than a line. */
const breakPoint = (rest: string, end: number): number => {
  if (rest[end] == " ") return end;
  const space = rest.lastIndexOf(" ", end);
  // An indent is no place to break.
  return space > 0 && (rest[0] > " " || rest.substr(0, space).trim()) ? space : end || characterAt(rest, 0).length;
};

/** Gives at most `most` lines, each with its width in place of x. */
const breakLines = (ruler: Ruler, value: unknown, width: number, most: number, wraps: boolean): Line[] => {
  const text = "" + value;
  const lines: Line[] = [];
  // Plain text in a font of one width needs no measuring.
  const cellWidth = ruler.cellWidth && !BEYOND_ASCII.test(text) ? ruler.cellWidth : 0;
  const cells = cellWidth && floor(width / cellWidth);
  const paragraphs = cellWidth ? [text] : ruler.linesOf(text);
  for (let index = 0; index < paragraphs.length; index++) {
    for (let rest = paragraphs[index]; lines.length < most;) {
      const fitted = !cellWidth && ruler.fitting(rest, width);
      const fits = fitted ? fitted[0].length : cells < rest.length ? cells : rest.length;
      let end = wraps && fits < rest.length ? breakPoint(rest, fits) : fits;
      let next = wraps ? end : rest.length;
      while (rest[next] == " ") next++;
      while (wraps && end && rest[end - 1] == " ") end--;
      lines.push([
        rest.substr(0, end),
        end > fits ? TOO_WIDE : !fitted ? end * cellWidth : end == fits ? fitted[1] : UNKNOWN,
        0,
      ]);
      if (!(rest = rest.substr(next))) break;
    }
  }
  return lines;
};

export const wrapText = (ruler: Ruler, text: unknown, width: number): string[] =>
  width >= 1
    ? breakLines(ruler, text, width, Infinity, true).map((line) => line[0])
    : fail("width must be 1 or more, not " + width);

const placeOf = (name: string, value: string, choices: readonly string[]): number => {
  const index = choices.indexOf(value);
  return index < 0 ? fail(name + " must be " + choices.join(", ") + ", not " + value) : index;
};

/** How many halves of the spare room go before a line, and above the first. */
export const halvesBefore = (style: BoxStyle): number =>
  style.align === undefined ? 0 : placeOf("align", style.align, ["left", "center", "right"]);
export const halvesAbove = (style: BoxStyle): number =>
  style.valign === undefined ? 0 : placeOf("valign", style.valign, ["top", "middle", "bottom"]);

/** Gives the lines that fit into a box. */
export const layOut = (ruler: Ruler, text: unknown, width: number, height: number, style: BoxStyle): Line[] => {
  const before = halvesBefore(style);
  const above = halvesAbove(style);
  const lineHeight = ruler.lineHeight;
  const most = width >= 1 && height >= 1 ? floor(height / lineHeight) : 0;
  const lines = breakLines(ruler, text, width, most, style.wrap !== false);
  const top = above && floor(((height - lines.length * lineHeight) * above) / 2);
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (line[1] == TOO_WIDE) line[0] = "";
    line[1] = before && floor(((width - (line[1] < 0 ? ruler.fitting(line[0], width)[1] : line[1])) * before) / 2);
    line[2] = top + index * lineHeight;
  }
  return lines;
};
