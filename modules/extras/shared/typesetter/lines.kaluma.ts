/** Draws text in a typeface that is more than one run. */
import type { RunFace } from "./face.kaluma";
import { decoded, runAt } from "./runs.kaluma";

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
