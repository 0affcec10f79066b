/** A text console that scrolls. */
import { coreOf, isGraphic, isUp, type TextCore } from "../../extension";
import type { CharacterDisplay, Display, GraphicDisplay } from "../../types/display";
import type { ConsoleMethods } from "../../types/lcm-console";
import { type Screen, cellScreen, dotScreen } from "./screens";
import { inCells } from "../shared/blocks";
import { characterAt } from "../shared/encoding";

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

export const name = "lcm-console";
export { version } from "../../extension";

export const attach = (
  display: Display & { clear(level?: number): void },
): ConsoleMethods & { clear(level?: number): void } => {
  const clear = display.clear;
  let lines: string[] = [];
  const screen: Screen = isGraphic(display)
    ? dotScreen(display as GraphicDisplay, () => lines)
    : cellScreen(display as CharacterDisplay, () => lines);
  return {
    log: function () {
      const added: string[] = [];
      const texts: string[] = [];
      isUp(coreOf(display));
      // eslint-disable-next-line prefer-rest-params -- Espruino has no rest parameters
      for (let index = 0; index < arguments.length;) texts.push("" + arguments[index++]);
      const text = texts.join(" ");
      (isGraphic(display) ? text.split("\r").join("") : inCells(coreOf(display) as TextCore, text))
        .split("\n")
        .forEach((line) => wrap(line, screen.lineCells, added));
      lines = lines.concat(added);
      const lost = Math.max(lines.length - screen.lineCount, 0);
      lines = lines.slice(lost);
      screen.advance(Math.min(added.length, lines.length), lost);
    },
    clear: (level) => {
      lines = [];
      screen.forget();
      clear(level);
    },
  };
};
