/** Rectangles, circles, ellipses, arcs and polygons. */
import { graphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { ShapeMethods } from "../../types/lcm-shapes";
import { shapeMethods } from "./shapes";

export const name = "lcm-shapes";
export { version } from "../../extension";

export const attach = (display: GraphicDisplay): ShapeMethods => shapeMethods(graphicCore(display, name));
