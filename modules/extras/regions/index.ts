/** A clip rectangle, and inverting and scrolling a rectangle. */
import { graphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { Regions } from "../../types/lcm-regions";
import { regionMethods } from "./regions";

export const name = "lcm-regions";
export { version } from "../../extension";

export const attach = (display: GraphicDisplay): Regions => regionMethods(graphicCore(display, name));
