/** Off-screen canvases, copies of the picture, and `blit` of a part of an image, flipped and scaled. */
import { graphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { CanvasMethods } from "../../types/lcm-canvas";
import { canvasMethods } from "./methods";

export const name = "lcm-canvas";
export { version } from "../../extension";

export const attach = (display: GraphicDisplay): CanvasMethods => canvasMethods(graphicCore(display, name));
