/** Each family of shapes is loaded when a program first draws one of them. @startup */
import type { ContextSurface, GraphicCore } from "../../extension";
import type { ShapeMethods } from "../../types/lcm-shapes";
import { standInsFor } from "../shared/stand-ins";
import defer * as arcs from "./arcs.kaluma";
import defer * as paths from "./paths.kaluma";
import defer * as rectangles from "./rectangles.kaluma";
import defer * as curves from "./rounded.kaluma";

export const shapeMethods = (core: GraphicCore): ShapeMethods => {
  const surface = core.surface as ContextSurface;
  const { fillRect, drawLine, levels } = core.user!;
  const square = standInsFor(core, "drawRect", () => rectangles.rectangleMethods(surface, fillRect, levels));
  const rounded = standInsFor(core, "drawRoundRect fillRoundRect drawCircle fillCircle drawEllipse fillEllipse", () =>
    curves.roundedMethods(core, fillRect, square.drawRect),
  );
  return Object.assign(
    Object.assign({}, square, rounded),
    standInsFor(core, "drawArc fillArc fillRing fillRingArc", () => arcs.arcMethods(surface, rounded)),
    standInsFor(core, "drawPolyline drawPolygon fillPolygon", () => paths.pathMethods(surface, drawLine)),
  );
};
