/** A line of text on graphic glass. It leaves alone the start and the end that a new text shares with the old one. */
import type { TextWidget } from "../../../types/lcm-ui";
import { isInsideCharacter } from "../../menu/characters";
import { lineHeightOf } from "../../menu/fit";
import type { Ruler } from "../../menu/types";
import type { Painter, Placed } from "../types";
import type { ShowLine } from "./text";

/** A step draws text of at most this many pixels, since large glyphs are slow. */
const STEP_AREA = 1000;
const BEYOND_ASCII = /[^ -~]/;

/** The greatest count up to `most` that passes the test, where each lower one passes too. */
const longest = (most: number, passes: (count: number) => boolean): number => {
  let least = 0;
  while (least < most) {
    const middle = (least + most + 1) >> 1;
    if (passes(middle)) least = middle;
    else most = middle - 1;
  }
  return least;
};

export const dotLine = (painter: Painter, widget: Placed<TextWidget>, ruler: Ruler): ShowLine => {
  const display = painter.display;
  let height = 0;
  let y = 0;
  let old = "";
  let oldLeft = 0;
  let oldRight = 0;

  const draw = (text: string, x: number, width: number): void => {
    let half = width * height > STEP_AREA ? text.length >> 1 : 0;
    while (half && isInsideCharacter(text, half)) half--;
    if (!half) return display.drawText(x, y, text, widget.level);
    const first = ruler(text.substr(0, half));
    painter.laterIn(widget, () => draw(text.substr(0, half), x, first));
    painter.laterIn(widget, () => draw(text.substr(half), x + first, width - first));
  };
  const replace = (text: string, left: number, right: number): void => {
    const shorter = Math.min(text.length, old.length);
    let start = left == oldLeft ? longest(shorter, (count) => text.startsWith(old.substr(0, count))) : 0;
    let end = right == oldRight ? longest(shorter - start, (count) => text.endsWith(old.slice(-count))) : 0;
    const changed = text.slice(start, text.length - end) + old.slice(start, old.length - end);
    // Other characters may have several bytes, or join their neighbours.
    if (BEYOND_ASCII.test(changed) || (end && isInsideCharacter(text, text.length - end))) start = end = 0;
    const from = start ? left + ruler(text.substr(0, start)) : left;
    const to = end ? right - ruler(text.slice(-end)) : right;
    const erasedFrom = start ? from : oldLeft;
    display.fillRect(erasedFrom, y, (end ? to : oldRight) - erasedFrom, height, widget.background);
    painter.laterIn(widget, () => draw(text.slice(start, text.length - end), from, to - from));
  };

  return (text, indent, width, isBlank) => {
    const left = widget.x + indent;
    if (!height) {
      height = lineHeightOf(display);
      y = widget.y + ((widget.height - height + 1) >> 1);
    }
    if (isBlank) draw(text, left, width);
    else replace(text, left, left + width);
    old = text;
    oldLeft = left;
    oldRight = left + width;
  };
};
