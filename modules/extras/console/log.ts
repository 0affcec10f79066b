/** The lines of a console. */
import { coreOf, type GraphicCore, isGraphic, isUp, type TextCore } from "../../extension";
import type { CharacterDisplay, Display, GraphicDisplay } from "../../types/display";
import { characterAt } from "../shared/encoding";
import { cellScreen, dotScreen } from "./screens";

export interface Log {
  add(text: string): void;
  empty(): void;
}

const BEYOND_ASCII = /[^ -~]/;

/** Cuts a line into pieces of `width` characters. */
const wrap = (line: string, width: number, pieces: string[]): void => {
  const plain = !BEYOND_ASCII.test(line);
  let start = 0;
  do {
    let end = plain ? start + width : start;
    for (let count = 0; !plain && count < width && end < line.length; count++) end += characterAt(line, end).length;
    pieces.push(line.substring(start, end));
    start = end;
  } while (start < line.length);
};

export const createLog = (display: Display): Log => {
  const core = coreOf(display) as TextCore | GraphicCore;
  let lines: string[] = [];
  const screen = isGraphic(display)
    ? dotScreen(display as GraphicDisplay, () => lines)
    : cellScreen(display as CharacterDisplay, () => lines);
  return {
    add: (text) => {
      const added: string[] = [];
      isUp(core);
      text = text.split("\r").join("");
      if (core.stages && core.stages.decode) text = core.stages.decode(text);
      text.split("\n").forEach((line) => wrap(line, screen.lineCells, added));
      lines = lines.concat(added);
      const lost = Math.max(lines.length - screen.lineCount, 0);
      lines = lines.slice(lost);
      screen.advance(Math.min(added.length, lines.length), lost);
    },
    empty: () => {
      lines = [];
      screen.forget();
    },
  };
};
