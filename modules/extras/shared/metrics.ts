/** The size of text: in cells on a character module, and in pixels of the current font on a graphic one. */
import type { Display } from "../../types/display";
import type { TextSize } from "../../types/lcm-text";
import { isGraphic } from "../../extension";
import { characterAt } from "./encoding";
import { CELL_HEIGHT, CELL_WIDTH, letteringOf } from "./lettering";

const BEYOND_ASCII = /[^ -~]/;

export interface Ruler {
  readonly lineHeight: number;
  advanceOf(character: string): number;
  /** The start of a line that fits into `room`, and its width. */
  fitting(line: string, room: number): [text: string, width: number];
}

/** For the font that is in use now. */
export const rulerOf = (display: Display): Ruler => {
  const face = letteringOf(display).face;
  const graphic = isGraphic(display);
  const cell = graphic ? CELL_WIDTH : 1;
  const advanceOf = face ? face.advanceOf : (): number => cell;
  return {
    lineHeight: face ? face.lineHeight : graphic ? CELL_HEIGHT : 1,
    advanceOf,
    fitting: (line, room) => {
      if (!face) {
        const start = line.substr(0, room > 0 ? Math.min(line.length, Math.floor(room / cell)) : 0);
        if (!BEYOND_ASCII.test(start)) return [start, start.length * cell];
      }
      let at = 0;
      let width = 0;
      while (at < line.length) {
        const character = characterAt(line, at);
        const next = width + advanceOf(character);
        if (!(next <= room)) break;
        width = next;
        at += character.length;
      }
      return [line.substr(0, at), width];
    },
  };
};

export const linesOf = (text: unknown): string[] => ("" + text).split("\r").join("").split("\n");

export const measurer =
  (display: Display) =>
  (text: unknown): TextSize => {
    const ruler = rulerOf(display);
    const lines = linesOf(text);
    return {
      width: lines.reduce((widest, line) => Math.max(widest, ruler.fitting(line, Infinity)[1]), 0),
      height: lines.length * ruler.lineHeight,
    };
  };
