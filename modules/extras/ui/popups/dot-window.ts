/** A pop-up on graphic glass: a framed box in the middle, with an inverted title, the text and the fields. */
import type { Box, Context } from "../types";
import defer * as fieldRows from "./dot-fields";
import { joined, lineWidget, wrap } from "./lines";
import type { Content, Window } from "./types";

/** Lower glass has no room for margins, so there a pop-up fills it and has no frame. */
const ROOMY_HEIGHT = 64;
const WIDEST = 160;
/** Between the frame and the glass's sides. */
const SIDE_MARGIN = 4;
/** A blank rim sets the frame off from what lies under it. */
const RIM = 2;
const PADDING = 3;

/** Erases what a pop-up covers. */
export const drawFrame = (context: Context, box: Box): void => {
  const display = context.painter.display;
  const width = box.width - 2 * RIM;
  const height = box.height - 2 * RIM;
  display.fillRect(box.x, box.y, box.width, box.height, 0);
  if (width == display.width) return;
  context.painter.later(() => {
    display.fillRect(box.x + RIM, box.y + RIM, width, 1);
    display.fillRect(box.x + RIM, box.y + RIM + height - 1, width, 1);
    display.fillRect(box.x + RIM, box.y + RIM, 1, height);
    display.fillRect(box.x + RIM + width - 1, box.y + RIM, 1, height);
  });
};

export const layOutDots = (context: Context, content: Content, window: Window): void => {
  const painter = context.painter;
  const display = painter.display;
  const lineHeight = context.lineHeight;
  const isRoomy = display.height >= ROOMY_HEIGHT && display.height >= 5 * lineHeight;
  const padding = isRoomy ? PADDING : 0;
  const width = isRoomy ? Math.min(display.width - 2 * SIDE_MARGIN, WIDEST) : display.width;
  const x = (display.width - width) >> 1;
  const inset = isRoomy ? 2 : 0;
  const barHeight = lineHeight + 1 + padding;
  // A lone button says nothing, so low glass leaves its room to the text.
  const hasFields = isRoomy || !content.areButtons || content.fields.length > 1;
  const fieldsHeight = hasFields ? lineHeight + 3 + inset : 0;
  const room = display.height - 3 - fieldsHeight - 3 * padding;
  const hasBar = content.title && room >= barHeight + (content.text ? lineHeight : 0);
  const titleHeight = hasBar ? barHeight : 1;
  const text = hasBar ? content.text || "" : joined(content);
  const lines = wrap(context, text, width - 2 * inset, Math.max(1, Math.floor((room - titleHeight) / lineHeight)));
  const addRow = (y: number, line?: string): unknown => {
    const row = { x: x + inset, y, width: width - 2 * inset, height: line === undefined ? fieldsHeight : lineHeight };
    const widget = lineWidget(context, row, line);
    return window.widgets.push(line === undefined ? fieldRows.asFields(widget, content) : widget);
  };

  painter.later(() => {
    const textHeight = lines.length && lines.length * lineHeight + padding;
    const needed = titleHeight + textHeight + fieldsHeight + 2 * padding + 3;
    const height = isRoomy ? needed : display.height;
    const y = (display.height - height) >> 1;
    const textY = y + titleHeight + padding + 1 + ((height - needed) >> 1);
    window.coveredBox = { x: x - RIM, y: y - RIM, width: width + 2 * RIM, height: height + 2 * RIM };
    if (hasBar) window.widgets.push(lineWidget(context, { x, y, width, height: barHeight }, content.title, true));
    for (let row = 0; row < lines.length; row++) painter.later(addRow, textY + row * lineHeight, lines[row]);
    if (hasFields) painter.later(addRow, textY + textHeight);
  });
};
