/** A pop-up's fields on graphic glass. The focus is inverted; other buttons have a frame, and other characters a line below. */
import type { Lettered } from "../../../types/lcm-ui";
import { fit } from "../../menu/fit";
import { clamp } from "../../menu/kinds";
import type { WidgetState } from "../types";
import { faceOf } from "./lines";
import type { Content } from "./types";

interface Fields extends WidgetState, Lettered {
  content: Content;
  lineHeight: number;
  fieldWidth: number;
  pitch: number;
  /** The fields in sight. */
  firstField: number;
  fieldCount: number;
  /** What the glass has in each place. */
  faces: string[];
  focusPlace: number;
}

/** The pixels that a field has beside its text, and the gap to the next one. */
const BUTTON_PADDING = 14;
const BUTTON_GAP = 6;
const ENTRY_PADDING = 3;
const ENTRY_GAP = 1;

const measure = (row: Fields): void => {
  const ruler = row.painter.ruler;
  const content = row.content;
  const fields = content.fields;
  row.painter.useFont(row);
  const gap = content.areButtons ? BUTTON_GAP : content.separator ? ruler(content.separator) + 2 : ENTRY_GAP;
  row.fieldWidth = content.areButtons
    ? Math.min(Math.max.apply(null, fields.map(ruler)) + BUTTON_PADDING, Math.floor(row.width / fields.length) - gap)
    : Math.max(ruler(fields[0]), ruler(content.separator || content.isSecret ? "0" : "W")) + ENTRY_PADDING;
  row.pitch = row.fieldWidth + gap;
  row.fieldCount = clamp(Math.floor((row.width + gap) / row.pitch), 1, fields.length);
};

const drawField = (row: Fields, place: number): void => {
  const display = row.painter.display;
  const content = row.content;
  const width = row.fieldWidth;
  const x = row.x + ((row.width + row.pitch - width - row.fieldCount * row.pitch) >> 1) + place * row.pitch;
  const y = row.y + ((row.height - row.lineHeight + 1) >> 1);
  const hasFocus = place == row.focusPlace;
  row.painter.useFont(row);
  const text = fit(row.painter.ruler, row.faces[place], width - 1);
  display.fillRect(x, row.y, width, row.height);
  if (!hasFocus && content.areButtons) display.fillRect(x + 1, row.y + 1, width - 2, row.height - 2, 0);
  else if (!hasFocus) display.fillRect(x, row.y, width, row.height - 1, 0);
  display.drawText(x + ((width - text[1] + 1) >> 1), y, text[0], hasFocus ? 0 : row.level);
  if (content.separator && place < row.fieldCount - 1)
    display.drawText(x + width + 2, y, content.separator, row.level, 0);
};

const drawChanges = (row: Fields, isBlank: boolean): void => {
  const content = row.content;
  const focusBefore = row.focusPlace;
  const first = (row.firstField = clamp(row.firstField, content.focus - row.fieldCount + 1, content.focus));
  row.focusPlace = content.focus - first;
  for (let place = 0; place < row.fieldCount; place++) {
    const face = faceOf(content, first + place);
    if (isBlank || face != row.faces[place] || (place == row.focusPlace) != (place == focusBefore))
      row.painter.later(drawField, row, place);
    row.faces[place] = face;
  }
};

const paintFields = (row: Fields): void => {
  if (!row.fieldCount) row.painter.later(measure, row);
  row.painter.later(drawChanges, row, row.isBlank);
};

/** Turns a line of a pop-up into its row of fields. */
export const asFields = (line: WidgetState, content: Content): WidgetState =>
  Object.assign(line, { paint: paintFields, content, firstField: 0, faces: [] });
