/** Anti-aliased text on gray glass: each pixel moves towards the ink by its coverage in thirds, to the nearest level. */
import defer * as blending from "./blend.kaluma";
import type { Box, RunFace } from "./face.kaluma";

const enum Plane {
  High,
  Low,
}

/** Give a `background` where the whole box has that level. Then each coverage has one level, and no pixel is read. */
export const drawSmooth = (face: RunFace, box: Box, codes: string, level?: number, background?: number): void => {
  if (background === undefined) return blending.blendText(face, box, codes, level);
  const surface = face.surface;
  const ink = surface.painter.shade(level);
  const paper = surface.painter.shade(background);
  const step = Math.round((ink - paper) / 3);
  const paint = (plane: Plane, shade: number, without?: Plane): void => {
    const pen = surface.pen(box[0], box[1], box[2], box[3], shade);
    if (!pen) return;
    face.write(pen, pen.color, plane, codes, box);
    if (without) face.write(pen, 0, without, codes, box);
    if (pen.finish) pen.finish();
  };
  // Levels that are two apart have one between them, which serves both partial coverages.
  if (step) paint(Plane.Low, paper + step);
  paint(Plane.High, ink);
  if (step) paint(Plane.High, ink - step, Plane.Low);
};
