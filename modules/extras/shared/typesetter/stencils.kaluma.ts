/** Anti-aliased text on paper of one level, a coverage at a time. */
import type { ContextSurface } from "../../../extension";
import type { Box } from "./face.kaluma";
import type { PlaneWriter } from "./smooth.kaluma";

export const paintCoverages = (
  surface: ContextSurface,
  box: Box,
  write: PlaneWriter,
  ink: number,
  paper: number,
): void => {
  const third = Math.round((ink - paper) / 3);
  const paint = (shade: number, lowBits: boolean, withoutLowBits?: boolean): void => {
    const pen = surface.pen(box[0], box[1], box[2], box[3], shade);
    if (!pen) return;
    write(pen, pen.color, lowBits);
    if (withoutLowBits) write(pen, 0, true);
    if (pen.finish) pen.finish();
  };
  // Between neighbouring levels the high bits decide alone. Otherwise a partial coverage has a middle level, so a stencil.
  if (third) paint(paper + third, true);
  paint(ink, false);
  if (third) paint(ink - third, false, true);
};
