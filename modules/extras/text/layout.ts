/** Word wrap and alignment. */
import type { BoxStyle } from "../../types/lcm-text";
import { halvesAbove, halvesBefore } from "../shared/alignment";
import { characterAt, FROM_CJK_ON } from "../shared/encoding";
import type { Ruler } from "../shared/metrics";
import defer * as ideographs from "./ideographs";

/** A line that is ready to draw, and its distance from a box's left and top. */
export type Line = [text: string, x: number, y: number];

/** In place of a line's width. */
const UNKNOWN = -1;
const TOO_WIDE = -2;
const BEYOND_ASCII = /[^ -~]/;
const floor = Math.floor;

/** Where to end a line that fits up to `end`. Only a word that is wider than a line is broken, at a hyphen if it has one. */
const breakPoint = (rest: string, end: number, mayHaveIdeographs: boolean): number => {
  if (rest[end] == " ") return end;
  let space = rest.lastIndexOf(" ", end);
  // An indent is no place to break.
  if (!(space > 0 && (rest[0] > " " || rest.substr(0, space).trim()))) space = 0;
  const found = (mayHaveIdeographs && ideographs.lastBreak(rest, space, end)) || space;
  if (found) return found;
  const hyphen = rest.substr(0, end).lastIndexOf("-");
  if (hyphen > 0 && rest.substr(0, hyphen).trim()) return hyphen + 1;
  return (mayHaveIdeographs && ideographs.forcedBreak(rest, end)) || end || characterAt(rest, 0).length;
};

/** Gives at most `most` lines, each with its width in place of x. */
export const breakLines = (ruler: Ruler, value: unknown, width: number, most: number, wraps: boolean): Line[] => {
  const text = "" + value;
  const lines: Line[] = [];
  // Plain text in a font of one width needs no measuring.
  const cellWidth = ruler.cellWidth && !BEYOND_ASCII.test(text) ? ruler.cellWidth : 0;
  const cells = cellWidth && floor(width / cellWidth);
  const mayHaveIdeographs = wraps && !cellWidth && FROM_CJK_ON.test(text);
  const paragraphs = cellWidth ? [text] : ruler.linesOf(text);
  for (let index = 0; index < paragraphs.length; index++) {
    for (let rest = paragraphs[index]; lines.length < most;) {
      const fitted = !cellWidth && ruler.fitting(rest, width);
      const fits = fitted ? fitted[0].length : cells < rest.length ? cells : rest.length;
      let end = wraps && fits < rest.length ? breakPoint(rest, fits, mayHaveIdeographs) : fits;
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
