/** A pop-up's text as widgets of one line each. */
import type { TextWidget } from "../../../types/lcm-ui";
import { fit } from "../../menu/fit";
import type { Ruler } from "../../menu/types";
import type { Box, Context, Placed, WidgetState } from "../types";
import defer * as texts from "../widgets/text";
import type { Content } from "./types";

/** Gives the lines, which the steps that it adds fill in. The last of `most` lines takes all that is left. */
export const wrap = (context: Context, ruler: Ruler, text: string, room: number, most: number): string[] => {
  const lines: string[] = [];
  const breakOff = (rest: string): void => {
    const paragraph = rest.split("\n")[0];
    let end = lines.length + 1 < most ? fit(ruler, paragraph, room)[0].length : 0;
    if (!end && (paragraph || lines.length + 1 == most)) end = rest.length;
    else if (end < paragraph.length && paragraph.lastIndexOf(" ", end) > 0) end = paragraph.lastIndexOf(" ", end);
    lines.push(rest.substr(0, end).trim());
    goOn(rest.substr(rest[end] == " " || rest[end] == "\n" ? end + 1 : end));
  };
  const goOn = (rest: string): unknown => rest && context.painter.laterIn(context.settings, () => breakOff(rest));
  if (most > 0) goOn(text);
  return lines;
};

export const lineWidget = (context: Context, box: Box, value: unknown, isInverted?: boolean): WidgetState => {
  const full = context.painter.display.levels - 1;
  const widget = Object.assign(box, {
    value,
    font: context.settings.font,
    scale: context.settings.scale,
    align: "center",
    level: isInverted ? 0 : full,
    background: isInverted ? full : 0,
  }) as Placed<TextWidget>;
  widget.paint = texts.createText(context.painter, widget);
  return widget;
};

/** The title and the text as one, for glass that has no room for both. */
export const joined = (content: Content): string => [content.title, content.text].filter((part) => part).join(": ");

/** What a field shows. */
export const faceOf = (content: Content, index: number): string =>
  content.isSecret && index != content.focus ? "*" : content.fields[index];
