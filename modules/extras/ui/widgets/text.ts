/** One line of text, or a number. */
import type { TextWidget } from "../../../types/lcm-ui";
import defer * as digits from "../../menu/fixed";
import type { Placed } from "../types";
import defer * as longText from "./long-text";
import defer * as dots from "./text-dots";

export interface Text extends Placed<TextWidget>, longText.Moving, dots.Line {
  lineHeight: number;
  lastValue?: unknown;
  wholeText?: string;
}

/** Pixels between a text and the edges of a background. */
const PADDING = 2;

const textOf = (widget: Text, value: unknown): string => {
  if (value === undefined) return "";
  if (value === null || (typeof value == "number" && !isFinite(value))) value = "--";
  else if (typeof value == "number" && widget.decimals !== undefined) value = digits.fixed(value, widget.decimals);
  return ("" + value + (widget.unit || "")).split("\n").join(" ");
};

const layOut = (widget: Text, isBlank: boolean): void => {
  const painter = widget.painter;
  const padding = widget.background && PADDING;
  const room = widget.width - 2 * padding;
  let text = widget.wholeText!;
  painter.useFont(widget);
  let width = painter.ruler(text);
  if (width > room || widget.setTimer) {
    const part = longText.partInSight(widget, width, room);
    text = part[0];
    width = part[1];
  }
  const spare = text == widget.wholeText ? room - width : 0;
  const indent = padding + (widget.align == "right" ? spare : widget.align == "center" ? spare >> 1 : 0);
  if (isBlank) widget.shownText = "";
  if (painter.display.levels) dots.showLine(widget, text, widget.x + indent, width);
  else painter.glass.writeCells!(widget.x, widget.y + ((widget.height - 1) >> 1), room, " ".repeat(indent) + text);
};

export const paintText = (widget: Text, value: unknown): void => {
  const mustDraw = widget.isBlank || widget.isDue;
  if (!mustDraw && value === widget.lastValue && typeof value != "object") return;
  const text = textOf(widget, (widget.lastValue = value));
  if (!mustDraw && text == widget.wholeText) return;
  widget.wholeText = text;
  widget.painter.later(layOut, widget, widget.isBlank);
};
