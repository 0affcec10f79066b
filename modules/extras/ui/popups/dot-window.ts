/** A pop-up on graphic glass: a framed box in the middle, with an inverted title, the text and the fields. */
import { CELL_WIDTH, lineHeightOf, rulerFor } from "../../menu/fit";
import type { Context } from "../types";
import defer * as fieldRows from "./dot-fields";
import { joined, lineWidget, wrap } from "./lines";
import type { Content, Window } from "./types";

/** Lower glass has no room for margins, so there a pop-up fills it. */
const ROOMY_HEIGHT = 64;
const WIDEST = 160;
/** Between the frame and the glass's sides. */
const SIDE_MARGIN = 4;
/** A blank rim sets the frame off from what lies under it. */
const RIM = 2;
const PADDING = 3;

export const layOutDots = (context: Context, content: Content, window: Window): void => {
  const painter = context.painter;
  const display = painter.display;
  const ruler = rulerFor(display, CELL_WIDTH);
  const lineHeight = lineHeightOf(display);
  const isRoomy = display.height >= ROOMY_HEIGHT && display.height >= 5 * lineHeight;
  const padding = isRoomy ? PADDING : 0;
  const width = isRoomy ? Math.min(display.width - 2 * SIDE_MARGIN, WIDEST) : display.width;
  const x = (display.width - width) >> 1;
  const innerX = x + 2;
  const innerWidth = width - 4;
  const barHeight = lineHeight + 1 + padding;
  // Fields are twice as large where all of them still fit, and a line of text too.
  const doubles =
    isRoomy &&
    display.height >= 8 * lineHeight &&
    display.setFont &&
    !content.areButtons &&
    (context.settings.scale || 1) <= 4 &&
    content.fields.length * (2 * ruler(content.fields[0] + (content.separator || "")) + 4) <= innerWidth;
  const fieldsHeight = (doubles ? 2 : 1) * lineHeight + (isRoomy ? 5 : 3);
  const room = display.height - 3 - fieldsHeight - 3 * padding;
  const hasBar = content.title && room >= barHeight + (content.text ? lineHeight : 0);
  const titleHeight = hasBar ? barHeight : 1;
  const text = hasBar ? content.text || "" : joined(content);
  const lines = wrap(context, ruler, text, innerWidth, Math.max(1, Math.floor((room - titleHeight) / lineHeight)));

  painter.later(() => {
    const textHeight = lines.length && lines.length * lineHeight + padding;
    const needed = titleHeight + textHeight + fieldsHeight + 2 * padding + 3;
    const height = isRoomy ? needed : display.height;
    const y = (display.height - height) >> 1;
    const textY = y + titleHeight + padding + 1 + ((height - needed) >> 1);
    const box = { x: x - RIM, y: y - RIM, width: width + 2 * RIM, height: height + 2 * RIM };
    const add = (make: () => Window["widgets"][0]): void => painter.later(() => window.widgets.push(make()));
    window.box = box;
    window.drawFrame = () => {
      display.fillRect(box.x, box.y, box.width, box.height, 0);
      painter.later(() => {
        display.fillRect(x, y, width, 1);
        display.fillRect(x, y + height - 1, width, 1);
        display.fillRect(x, y, 1, height);
        display.fillRect(x + width - 1, y, 1, height);
      });
    };
    if (hasBar) add(() => lineWidget(context, { x, y, width, height: barHeight }, content.title, true));
    lines.forEach((line, row) =>
      add(() =>
        lineWidget(context, { x: innerX, y: textY + row * lineHeight, width: innerWidth, height: lineHeight }, line),
      ),
    );
    add(() =>
      fieldRows.fieldsWidget(painter, content, {
        x: innerX,
        y: textY + textHeight,
        width: innerWidth,
        height: fieldsHeight,
        font: context.settings.font,
        scale: doubles ? 2 * (context.settings.scale || 1) : context.settings.scale,
      }),
    );
  });
};
