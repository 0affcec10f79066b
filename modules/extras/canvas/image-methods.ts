/** What lcm-canvas adds both to a display and to a canvas. */
import type { GraphicCore } from "../../extension";
import type { ImageMethods } from "../../types/lcm-canvas";
import { standInsFor } from "../shared/stand-ins";
import defer * as blitting from "./blit";
import defer * as copies from "./copies";

export const imageMethods = (core: GraphicCore): ImageMethods => {
  const plainBlit = core.user.blit;
  const blit = standInsFor(core, "blit", () => ({ blit: blitting.blitMethod(core, plainBlit) })).blit;
  return { blit, getImage: (x, y, width, height) => copies.getImage(core, x, y, width, height) };
};
