/** Anti-aliased text on gray glass: each pixel moves towards the ink by its coverage in thirds, to the nearest level. */
import type { Pen } from "../../../extension";
import defer * as blending from "./blend.kaluma";
import type { Box, RunFace } from "./face.kaluma";
import defer * as stencils from "./stencils.kaluma";
import defer * as weaving from "./woven.kaluma";

/** Draws the high bits or the low bits of the coverage. */
export type PlaneWriter = (pen: Pen, color: number, lowBits: boolean) => void;

const DARKEST = 3;

const planeWriter = (face: RunFace, run: string): PlaneWriter => {
  const typeface = face.typeface;
  if (!typeface.lowFont) typeface.keepLowBits();
  const codes = face.encode(run)!;
  face.widthOf(codes);
  return (pen, color, lowBits) => face.write(pen, color, lowBits ? typeface.lowFont! : typeface.font, codes);
};

/** Give a `background` where the whole box has that level. Then each coverage has one level, and no pixel is read. */
export const drawSmooth = (face: RunFace, box: Box, run: string, level?: number, background?: number): void => {
  if (background === undefined) return blending.blendText(face, box, planeWriter(face, run), level);
  const ink = face.surface.painter.shade(level);
  const paper = face.surface.painter.shade(background);
  if (Math.abs(ink - paper) != DARKEST || !weaving.drawWoven(face, box, run, ink))
    stencils.paintCoverages(face.surface, box, planeWriter(face, run), ink, paper);
};
