/** The size of text: in cells on a character module, and in pixels of the current font on a graphic one. */
import type { TextSize } from "../../types/lcm-text";

export interface Ruler {
  readonly lineHeight: number;
  /** Where all characters have one width. */
  readonly cellWidth?: number;
  /** The lines of a text, with a glyph for each of their characters. */
  linesOf(text: unknown): string[];
  advanceOf(character: string): number;
  /** The start of a line that fits into `room`, and its width. */
  fitting(line: string, room: number): [text: string, width: number];
}

export const linesOf = (text: unknown): string[] => ("" + text).split("\r").join("").split("\n");

export const measureWith = (ruler: Ruler, text: unknown): TextSize => {
  const lines = ruler.linesOf(text);
  return {
    width: lines.reduce((widest, line) => Math.max(widest, ruler.fitting(line, Infinity)[1]), 0),
    height: lines.length * ruler.lineHeight,
  };
};
