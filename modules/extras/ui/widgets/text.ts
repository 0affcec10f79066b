/** One line of text, or a number. */
import type { TextWidget } from "../../../types/lcm-ui";
import { CELL_WIDTH, fit, rulerFor } from "../../menu/fit";
import { fixed } from "../../menu/fixed";
import { advanceTicker, createTicker } from "../../menu/ticker";
import type { Paint, Painter, Placed } from "../types";
import defer * as cells from "./text-cells";
import defer * as dots from "./text-dots";

/** Shows a text that fits, this far from the widget's left edge. */
export type ShowLine = (text: string, indent: number, width: number, isBlank: boolean) => void;

/** Pixels between a text and the edges of a background. */
const PADDING = 2;

const textOf = (widget: Placed<TextWidget>, value: unknown): string => {
  if (value === undefined) return "";
  if (value === null || (typeof value == "number" && !isFinite(value))) value = "--";
  else if (typeof value == "number" && widget.decimals !== undefined) value = fixed(value, widget.decimals);
  return "" + value + (widget.unit || "");
};

export const createText = (painter: Painter, widget: Placed<TextWidget>): Paint => {
  const isInCells = !painter.display.levels;
  const ruler = rulerFor(painter.display, isInCells ? 1 : CELL_WIDTH);
  const show = isInCells ? cells.cellLine(painter, widget) : dots.dotLine(painter, widget, ruler);
  const padding = widget.background && !isInCells ? PADDING : 0;
  const room = widget.width - 2 * padding;
  const shareBefore = widget.align == "right" ? 1 : widget.align == "center" ? 0.5 : 0;
  let ticker = createTicker();
  let lastValue: unknown;
  let lastText = "";

  const layOut = (text: string, isBlank: boolean): void => {
    const width = ruler(text);
    widget.isMoving = width > room && widget.scroll !== false;
    if (width <= room) return show(text, padding + Math.floor((room - width) * shareBefore), width, isBlank);
    if (widget.isDue) advanceTicker(ticker, ruler, text, room);
    widget.isDue = false;
    painter.laterIn(widget, () => {
      const part = fit(ruler, text.substr(ticker.offset), room);
      show(part[0], padding, part[1], isBlank);
    });
  };

  return (value, isBlank) => {
    const mustDraw = isBlank || widget.isDue;
    if (!mustDraw && value === lastValue && typeof value != "object") return;
    const text = textOf(widget, (lastValue = value))
      .split("\n")
      .join(" ");
    if (!mustDraw && text == lastText) return;
    // A text in which only some digits change goes on from where it is.
    if (text.length != lastText.length) ticker = createTicker();
    lastText = text;
    painter.laterIn(widget, () => layOut(text, isBlank));
  };
};
