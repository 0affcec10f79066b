/** Measures text in a typeface that is more than one run. */
import type { TextSize } from "../../../types/lcm-text";
import defer * as metrics from "../metrics";
import type { Ruler } from "../metrics";
import type { RunFace } from "./face.kaluma";
import { decoded, runAt } from "./runs.kaluma";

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
