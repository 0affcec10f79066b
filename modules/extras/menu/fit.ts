import type { Display } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import { BuiltIn } from "../shared/lettering";
import { countCharacters, isInsideCharacter } from "./characters";
import type { Fitted, Ruler } from "./types";

/** On graphic glass, in the current font. */
export const lineHeightOf = (display: Display & Partial<TextMethods>): number =>
  display.measureText ? display.measureText("0").height : BuiltIn.CellHeight;

/** Without an extra that measures, every character is one cell. */
export const rulerFor =
  (display: Display & Partial<TextMethods>, cellWidth: number): Ruler =>
  (text) =>
    display.measureText ? display.measureText(text).width : countCharacters(text) * cellWidth;

/** The start of a text that fits, with its width. */
export const fit = (ruler: Ruler, text: string, room: number): Fitted => {
  const width = text ? ruler(text) : 0;
  if (width <= room || !text) return [text, width];
  let end = Math.max(0, Math.floor((text.length * room) / width));
  while (end && isInsideCharacter(text, end)) end--;
  return fit(ruler, text.substr(0, end), room);
};
