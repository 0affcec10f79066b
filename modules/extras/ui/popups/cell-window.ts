/** A pop-up on character glass. It takes the whole glass, and has its fields in the last row, with the focus in brackets. */
import { clamp } from "../../menu/kinds";
import type { Context } from "../types";
import { faceOf, joined, lineWidget, wrap } from "./lines";
import type { Content, Window } from "./types";

/** On glass of one row, a heading needs this many cells beside the fields. */
const LEAST_HEADING = 4;

/** Gives a function for the text of at most `count` fields around the focus. */
const fieldRow = (content: Content, count: number): (() => string) => {
  let first = 0;
  const cellsOf = (field: string, offset: number): string => {
    const face = faceOf(content, first + offset);
    if (first + offset == content.focus) return "[" + face + "]";
    return content.areButtons ? " " + face + " " : field == " " ? "_" : face;
  };
  return () => {
    first = clamp(first, content.focus - count + 1, content.focus);
    return content.fields
      .slice(first, first + count)
      .map(cellsOf)
      .join(content.separator || "");
  };
};

export const layOutCells = (context: Context, content: Content, window: Window): void => {
  const painter = context.painter;
  const cols = painter.display.cols;
  const rows = painter.display.rows;
  const ruler = painter.ruler;
  const fields = content.fields;
  // A lone button says nothing, so small glass leaves its row to the text.
  const hasFields = !content.areButtons || fields.length > 1 || rows > 2;
  const allWidth = hasFields ? ruler(fieldRow(content, fields.length)()) : 0;
  const count =
    allWidth <= cols
      ? fields.length
      : content.areButtons
        ? 1
        : Math.floor((cols - 2) / ruler(fields[0] + (content.separator || "")));
  const isBeside = rows == 1 && hasFields && cols - allWidth >= LEAST_HEADING;
  const headingWidth = isBeside ? cols - allWidth : cols;
  const headingRows = hasFields && !isBeside ? rows - 1 : rows;
  const titleLines = content.title && headingRows > 1 ? [content.title] : [];
  const text = titleLines.length ? content.text || "" : joined(content);
  const lines = wrap(context, text, headingWidth, headingRows - titleLines.length);
  const addLine = (x: number, y: number, width: number, value: unknown): void =>
    painter.later(() => window.widgets.push(lineWidget(context, { x, y, width, height: 1 }, value)));

  painter.later(() => {
    const fieldsX = isBeside ? headingWidth : 0;
    titleLines.concat(lines).forEach((line, row) => addLine(0, row, headingWidth, line));
    if (hasFields) addLine(fieldsX, rows - 1, cols - fieldsX, fieldRow(content, count));
  });
};
