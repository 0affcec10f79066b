/** The methods of a graphic module that are the same on both runtimes. @startup */
import { isUp } from "../display/contract";
import { runHooks } from "../display/state";
import { fail } from "../hal/errors";
import type { GraphicDisplay } from "../types/display";
import defer * as images from "./create-image";
import defer * as surfaces from "./surface";
import type { GraphicCore } from "./types";

/** Gives the core its own methods too. */
export const graphicMethods = (core: GraphicCore): Pick<GraphicDisplay, "createImage" | "getContext"> => {
  let context: unknown;
  core.createCanvasSurface = (canvas, changes) => surfaces.createCanvasSurface(canvas, core.surface, changes);
  core.flush = (all) => {
    core.flushed = true;
    if (isUp(core)) core.direct = runHooks(core, "flush", core.surface.send, all);
  };
  return {
    createImage: (width, height, levels) => images.createImage(core, width, height, levels),
    getContext: <Context>() => {
      if (core.geometry.planes > 1) fail("getContext needs gray: false");
      return (context = context || core.surface.createContext()) as Context;
    },
  };
};
