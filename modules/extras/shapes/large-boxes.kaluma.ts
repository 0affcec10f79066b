/** Boxes with round corners that are too large for the firmware's own shapes. */
import { findRuns } from "./corners.kaluma";

export type FillRect = (x: number, y: number, width: number, height: number) => void;

/** With the display's own `fillRect`, and only the rows in sight. */
export const drawInRuns = (
  fill: FillRect,
  rows: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
  radiusX: number,
  radiusY: number,
  filled: boolean,
): void => {
  fill(left - radiusX, top + 1, filled ? right - left + 2 * radiusX + 1 : 1, bottom - top - 1);
  if (!filled) fill(right + radiusX, top + 1, 1, bottom - top - 1);
  for (let sign = -1; sign < 2; sign += 2) {
    const y = sign < 0 ? top : bottom;
    const first = Math.max(0, sign < 0 ? y - rows : -y);
    const runs = findRuns(radiusX, radiusY, first, Math.min(radiusY, sign < 0 ? y : rows - y));
    for (let at = 1, near = first; at < runs.length; near = runs[at] + 1, at += 2) {
      const reach = runs[at - 1];
      const far = runs[at];
      const row = sign < 0 ? y - far : y + near;
      const across = right - left + 2 * reach + 1;
      const step = runs[at + 1] < 0 ? across : reach - runs[at + 1];
      fill(left - reach, row, filled ? across : 1, far - near + 1);
      if (filled) continue;
      fill(right + reach, row, 1, far - near + 1);
      if (step < 2) continue;
      fill(left - reach, y + sign * far, step, 1);
      fill(right + reach + 1 - step, y + sign * far, step, 1);
    }
  }
};
