/** A line of text on graphic glass. It leaves alone the start and the end that a new text shares with the old one. */
import type { TextWidget } from "../../../types/lcm-ui";
import { isInsideCharacter } from "../../menu/characters";
import type { Placed } from "../types";

/** What the glass has. */
export interface Line {
  shownText?: string;
  shownLeft?: number;
  shownRight?: number;
}

type DotText = Placed<TextWidget> & Line & { lineHeight: number };

const BEYOND_ASCII = /[^ -~]/;

/** How many characters, `most` at most, two texts share at their starts or at their ends. */
const sharedLength = (a: string, b: string, most: number, atEnd?: boolean): number => {
  let least = 0;
  while (least < most) {
    const middle = (least + most + 1) >> 1;
    if (atEnd ? a.endsWith(b.slice(-middle)) : a.startsWith(b.substr(0, middle))) least = middle;
    else most = middle - 1;
  }
  return least;
};

const topOf = (widget: DotText): number => widget.y + ((widget.height - widget.lineHeight + 1) >> 1);

const draw = (widget: DotText, run: [text: string, x: number]): void => {
  widget.painter.useFont(widget);
  widget.painter.display.drawText(run[1], topOf(widget), run[0], widget.level, widget.background);
};

export const showLine = (widget: DotText, text: string, left: number, width: number): void => {
  const painter = widget.painter;
  const old = widget.shownText;
  let from = left;
  let fresh = text;
  if (old) {
    const right = left + width;
    const shorter = Math.min(text.length, old.length);
    let start = from == widget.shownLeft ? sharedLength(text, old, shorter) : 0;
    let end = right == widget.shownRight ? sharedLength(text, old, shorter - start, true) : 0;
    const changed = text.slice(start, text.length - end) + old.slice(start, old.length - end);
    // Other characters may have several bytes, or join their neighbours.
    if (BEYOND_ASCII.test(changed) || (end && isInsideCharacter(text, text.length - end))) start = end = 0;
    if (start) from += painter.ruler(text.substr(0, start));
    fresh = text.slice(start, text.length - end);
    const erasedFrom = start ? from : widget.shownLeft!;
    const erasedWidth = widget.shownRight! - (end && painter.ruler(text.slice(-end))) - erasedFrom;
    painter.display.fillRect(erasedFrom, topOf(widget), erasedWidth, widget.lineHeight, widget.background);
  }
  widget.shownText = text;
  widget.shownLeft = left;
  widget.shownRight = left + width;
  painter.later(draw, widget, [fresh, from]);
};
