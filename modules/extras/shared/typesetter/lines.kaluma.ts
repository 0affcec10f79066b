/** Text in a typeface that is more than one run. */
import type { TextSize } from "../../../types/lcm-text";
import defer * as metrics from "../metrics";
import type { Ruler } from "../metrics";
import type { RunFace } from "./face.kaluma";

const LAST_SINGLE_UNIT = 0xffff;

const decoded = ({ stages, typeface }: RunFace, text: string): string =>
  stages.decode ? stages.decode(text, typeface.hasGlyph) : text;

/** As much of a line as the firmware can draw at once. */
const runAt = ({ longest }: RunFace, line: string, at: number): string =>
  line.substr(at, line.codePointAt(at + longest - 1)! > LAST_SINGLE_UNIT ? longest + 1 : longest);

const fitting = (face: RunFace, line: string, room: number): [text: string, width: number] => {
  let used = 0;
  for (let at = 0, run; at < line.length; at += run.length) {
    const codes = face.encode((run = runAt(face, line, at))) || "";
    let width = face.widthOf(codes);
    if (!(used + width <= room)) {
      // From an even share, which is seldom far off.
      let count = room > used ? ((codes.length * (room - used)) / width) | 0 : 0;
      while (used + face.widthOf(codes.substr(0, count + 1)) <= room) count++;
      while (used + (width = face.widthOf(codes.substr(0, count))) > room && count) count--;
      const length = run.length == codes.length ? count : Array.from(run).slice(0, count).join("").length;
      return [line.substr(0, at + length), used + width];
    }
    used += width;
  }
  return [line, used];
};

export const rulerOf = (face: RunFace): Ruler => ({
  lineHeight: face.lineHeight,
  linesOf: (text) => metrics.linesOf(decoded(face, "" + text)),
  advanceOf: (character) => fitting(face, character, Infinity)[1],
  fitting: fitting.bind(0, face),
});

export const measureLines = (face: RunFace, text: string): TextSize => metrics.measureWith(rulerOf(face), text);

/** Only what is in sight takes time. */
export const drawLines = (
  face: RunFace,
  x: number,
  y: number,
  text: string,
  level?: number,
  background?: number,
): void => {
  const { turns, lineHeight } = face;
  const clip = face.surface.clip;
  // How many pixels are in sight from the first one on: to the right, down, to the left and up.
  const reach = [clip[2] - x, clip[3] - y, x + 1 - clip[0], y + 1 - clip[1]];
  const end = reach[turns] + face.typeface.cell.overhang * face.scale;
  for (let start = 0, down = 0; start <= text.length && down < reach[(turns + 1) & 3]; down += lineHeight) {
    const next = text.indexOf("\n", start) + 1 || text.length + 1;
    const isAbove = down + lineHeight + reach[(turns + 3) & 3] <= 1;
    const line = isAbove ? "" : decoded(face, text.slice(start, next - 1).replace(/\r/g, ""));
    for (let at = 0, across = 0, run; at < line.length && across < end; at += run.length) {
      run = runAt(face, line, at);
      across += face.drawRun(x, y, across, down, run, face.encode(run) || "", level, background);
    }
    start = next;
  }
};
