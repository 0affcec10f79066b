/** Text in the built-in font that is long, has several lines, or goes beyond ASCII. */
import { LATIN_ROWS } from "../baked";
import { once } from "../hal/lazy";
import { builtIn, Codes } from "./built-in-font.kaluma";
import { Cell } from "./cell";
import type { DrawRun } from "./lettering.kaluma";
import type { DotStages } from "./stages";

const FIRST_LATIN = 160;
const LAST_LATIN = 255;
const BEYOND_ASCII = /[^ -~]/;
/** And the soft hyphen, which lcm-unicode drops. */
const BEYOND_LATIN = /[\xad\u0100-\uffff]/;

const latinRows = once(() => atob(LATIN_ROWS.substr(0, LATIN_ROWS.length)).buffer);

/** The codes for a run that the spare codes suffice for. They hold until the next call. */
const encode = (run: string): string => {
  const rows = latinRows();
  let spare = 0;
  return run.replace(/[^ -~]/g, (character) => {
    const code = character.charCodeAt(0);
    if (code < FIRST_LATIN || code > LAST_LATIN) return "?";
    builtIn.bitmap.set(new Uint8Array(rows, (code - FIRST_LATIN) * Cell.Height, Cell.Height), spare * Cell.Height);
    return String.fromCharCode(Codes.FirstSpare + spare++);
  });
};

/** Only what is in sight takes time. */
export const drawLines = (
  drawRun: DrawRun,
  stages: DotStages,
  clip: readonly number[],
  x: number,
  y: number,
  text: string,
  level?: number,
  background?: number,
): void => {
  if (stages.repertoire && BEYOND_LATIN.test(text))
    return stages.repertoire.builtInFace().draw!(x, y, text, level, background);
  for (let start = 0; start <= text.length && y < clip[3]; y += Cell.Height) {
    const end = text.indexOf("\n", start) + 1 || text.length + 1;
    let line = y > -Cell.Height ? text.slice(start, end - 1) : "";
    const isAscii = !BEYOND_ASCII.test(line);
    const length = isAscii ? Cell.MostInRun : Codes.Spares;
    const firstInSight = x < 0 ? Math.floor(-x / Cell.Width) : 0;
    if (!isAscii) line = line.replace(/\r|([\ud800-\udbff].)/g, (_, pair) => (pair ? "?" : ""));
    for (let at = firstInSight; at < line.length && x + at * Cell.Width < clip[2]; at += length) {
      const run = line.substr(at, length);
      drawRun(x + at * Cell.Width, y, isAscii ? run : encode(run), level, background, true);
    }
    start = end;
  }
};
