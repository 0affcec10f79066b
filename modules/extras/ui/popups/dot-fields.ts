/** A pop-up's fields on graphic glass. The focus is inverted; other buttons have a frame, and other characters a line below. */
import type { Lettered } from "../../../types/lcm-ui";
import { CELL_WIDTH, fit, lineHeightOf, rulerFor } from "../../menu/fit";
import { clamp } from "../../menu/kinds";
import type { Box, Painter, WidgetState } from "../types";
import { faceOf } from "./lines";
import type { Content } from "./types";

/** The pixels that a field has beside its text, and the gap to the next one. */
const BUTTON_PADDING = 14;
const BUTTON_GAP = 6;
const ENTRY_PADDING = 3;
const ENTRY_GAP = 1;

export const fieldsWidget = (painter: Painter, content: Content, row: Box & Lettered): WidgetState => {
  const display = painter.display;
  const ruler = rulerFor(display, CELL_WIDTH);
  const full = display.levels - 1;
  const fields = content.fields;
  const areButtons = content.areButtons;
  let width = 0;
  let pitch = 0;
  let left = 0;
  let textY = 0;
  /** The fields in sight, and what the glass has in each place. */
  let first = 0;
  let count = 0;
  let faces: string[] = [];
  let focusPlace = 0;

  const measure = (): void => {
    const gap = areButtons ? BUTTON_GAP : content.separator ? ruler(content.separator) + 2 : ENTRY_GAP;
    width = areButtons
      ? Math.min(Math.max.apply(null, fields.map(ruler)) + BUTTON_PADDING, Math.floor(row.width / fields.length) - gap)
      : Math.max(ruler(fields[0]), ruler(content.separator || content.isSecret ? "0" : "W")) + ENTRY_PADDING;
    pitch = width + gap;
    count = clamp(Math.floor((row.width + gap) / pitch), 1, fields.length);
    left = row.x + ((row.width + gap - count * pitch) >> 1);
    textY = row.y + ((row.height - lineHeightOf(display) + 1) >> 1);
  };
  const drawField = (place: number, isBlank: boolean): void => {
    const x = left + place * pitch;
    const hasFocus = place == focusPlace;
    const text = fit(ruler, faces[place], width - 1);
    if (hasFocus || areButtons || !isBlank)
      display.fillRect(x, row.y, width, row.height, hasFocus || areButtons ? full : 0);
    if (!hasFocus && areButtons) display.fillRect(x + 1, row.y + 1, width - 2, row.height - 2, 0);
    else if (!hasFocus) display.fillRect(x, row.y + row.height - 1, width, 1);
    display.drawText(x + ((width - text[1] + 1) >> 1), textY, text[0], hasFocus ? 0 : full);
    if (isBlank && content.separator && place < count - 1) display.drawText(x + width + 2, textY, content.separator);
  };
  const drawChanges = (isBlank: boolean): void => {
    const before = faces;
    const focusBefore = focusPlace;
    first = clamp(first, content.focus - count + 1, content.focus);
    focusPlace = content.focus - first;
    faces = fields.slice(first, first + count).map((_, place) => faceOf(content, first + place));
    faces.forEach((face, place) => {
      if (isBlank || face != before[place] || (place == focusPlace) != (place == focusBefore))
        painter.laterIn(row, () => drawField(place, isBlank));
    });
  };

  const paint: WidgetState["paint"] = (_, isBlank) => {
    if (!count) painter.laterIn(row, measure);
    painter.later(() => drawChanges(isBlank));
  };
  return Object.assign(row, { level: full, background: 0, paint });
};
