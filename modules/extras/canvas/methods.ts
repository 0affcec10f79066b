/** The methods are loaded at their first call. */
import type { GraphicCore } from "../../extension";
import type { CanvasMethods } from "../../types/lcm-canvas";
import defer * as canvases from "./canvas";
import { imageMethods } from "./image-methods";

export const canvasMethods = (core: GraphicCore): CanvasMethods =>
  Object.assign(imageMethods(core), {
    createCanvas: (width: number, height: number) => canvases.createCanvas(core, width, height),
  });
