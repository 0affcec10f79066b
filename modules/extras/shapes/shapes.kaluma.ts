/** Each family of shapes is loaded when a program first draws one of them. @startup */
import type { ContextSurface, GraphicCore } from "../../extension";
import { once } from "../../hal/lazy";
import type { ShapeMethods } from "../../types/lcm-shapes";
import { standInsFor } from "../shared/stand-ins";
import defer * as arcs from "./arcs.kaluma";
import defer * as boxes from "./boxes.kaluma";
import defer * as ovals from "./ovals.kaluma";
import defer * as paths from "./paths.kaluma";
import defer * as rectangles from "./rectangles.kaluma";
import defer * as rounded from "./rounded.kaluma";

export const shapeMethods = (core: GraphicCore): ShapeMethods => {
  const surface = core.surface as ContextSurface;
  const { fillRect, drawLine, levels } = core.user!;
  const square = standInsFor(core, "drawRect", () => rectangles.rectangleMethods(surface, fillRect, levels));
  const drawBox = once(() => boxes.boxDrawer(surface, fillRect));
  const oval = standInsFor(core, "drawCircle fillCircle drawEllipse fillEllipse", () => ovals.ovalMethods(drawBox()));
  return Object.assign(
    Object.assign({}, square, oval),
    standInsFor(core, "drawRoundRect fillRoundRect", () =>
      rounded.roundedMethods(core, drawBox(), fillRect, square.drawRect),
    ),
    standInsFor(core, "drawArc fillArc fillRing fillRingArc", () => arcs.arcMethods(surface, oval)),
    standInsFor(core, "drawPolyline drawPolygon fillPolygon", () => paths.pathMethods(surface, drawLine)),
  );
};
