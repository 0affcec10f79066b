/** A pop-up's text as widgets of one line each. */
import { fit } from "../../menu/fit";
import type { Box, Context, WidgetState } from "../types";
import defer * as texts from "../widgets/text";
import type { Content } from "./types";

/** Gives the lines, which the steps that it adds fill in. The last of `most` lines takes all that is left. */
export const wrap = (context: Context, text: string, room: number, most: number): string[] => {
  const painter = context.painter;
  const lines: string[] = [];
  const breakOff = (rest: string): void => {
    const paragraph = rest.split("\n")[0];
    painter.useFont(context.settings);
    let end = lines.length + 1 < most ? fit(painter.ruler, paragraph, room)[0].length : 0;
    if (!end && (paragraph || lines.length + 1 == most)) end = rest.length;
    else if (end < paragraph.length && paragraph.lastIndexOf(" ", end) > 0) end = paragraph.lastIndexOf(" ", end);
    lines.push(rest.substr(0, end).trim());
    if (rest[end] == " " || rest[end] == "\n") end++;
    if (end < rest.length) painter.later(breakOff, rest.substr(end));
  };
  if (most > 0 && text) painter.later(breakOff, text);
  return lines;
};

/** Makes a widget of a box. */
export const lineWidget = (context: Context, box: Box, value: unknown, isInverted?: boolean): WidgetState => {
  const full = context.painter.display.levels - 1;
  return Object.assign(box, {
    painter: context.painter,
    paint: texts.paintText,
    value,
    font: context.settings.font,
    scale: context.settings.scale,
    lineHeight: context.lineHeight,
    align: "center",
    level: isInverted ? 0 : full,
    background: isInverted ? full : 0,
  });
};

/** The title and the text as one, for glass that has no room for both. */
export const joined = (content: Content): string => [content.title, content.text].filter((part) => part).join(": ");

/** What a field shows. */
export const faceOf = (content: Content, index: number): string =>
  content.isSecret && index != content.focus ? "*" : content.fields[index];
