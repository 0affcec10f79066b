/** The size of text: in cells on a character module, and in pixels of the current font on a graphic one. */
import { coreOf, type TextCore } from "../../extension";
import type { Display } from "../../types/display";
import type { TextSize } from "../../types/lcm-text";
import { characterAt, LONG_CHARACTER } from "./encoding";

/** A display's core, whose stages may be filled later. */
interface Decoding {
  readonly stages?: { decode?: (text: string) => string };
}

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

/** For characters that all have one size. */
export const gridRuler = (core: Decoding, cellWidth: number, lineHeight: number): Ruler => ({
  lineHeight,
  cellWidth,
  linesOf: (text) => linesOf(core.stages && core.stages.decode ? core.stages.decode("" + text) : text),
  advanceOf: () => cellWidth,
  fitting: (line, room) => {
    const most = room > 0 ? Math.min(line.length, Math.floor(room / cellWidth)) : 0;
    const start = line.substr(0, most);
    if (!LONG_CHARACTER.test(start)) return [start, most * cellWidth];
    let at = 0;
    let count = 0;
    for (; at < line.length && count < most; count++) at += characterAt(line, at).length;
    return [line.substr(0, at), count * cellWidth];
  },
});

/** For a character module. */
export const rulerOf = (display: Display): Ruler => gridRuler(coreOf(display) as TextCore, 1, 1);

export const measureWith = (ruler: Ruler, text: unknown): TextSize => {
  const lines = ruler.linesOf(text);
  return {
    width: lines.reduce((widest, line) => Math.max(widest, ruler.fitting(line, Infinity)[1]), 0),
    height: lines.length * ruler.lineHeight,
  };
};
